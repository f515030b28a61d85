namespace Fluent.Browser.Primitives;

/// <summary>Runs pieces of work one after another, in the order given, and never on the caller's thread.</summary>
internal sealed class WorkQueue
{
    private readonly Lock _lock = new();
    private volatile Task _last = Task.CompletedTask;

    /// <summary>Ends, perhaps with a failure, once the work that is queued now has.</summary>
    public Task Queued => _last;

    public Task<T> Add<T>(Func<Task<T>> work)
    {
        lock (_lock)
        {
            var earlier = _last;
            var added = Background.Run(async () =>
            {
                await earlier.IgnoringFailure();
                return await work().ConfigureAwait(false);
            });
            _last = added;
            return added;
        }
    }

    /// <summary>For work that nobody awaits.</summary>
    public void Post(Func<Task> work) =>
        Add(async () =>
            {
                await work().ConfigureAwait(false);
                return true;
            })
            .IgnoreFailure();
}
