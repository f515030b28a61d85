namespace Fluent.Browser.Drivers.Launching;

/// <summary>Keeps shared processes running between sessions that follow one another, until it is disposed.</summary>
internal sealed class ProcessKeeper : IAsyncDisposable
{
    private static readonly AsyncLocal<ProcessKeeper?> Ambient = new();

    private readonly Lock _lock = new();
    private Dictionary<object, Func<ValueTask>>? _releases = [];

    public static ProcessKeeper? Current => Ambient.Value;

    /// <summary>Starts a session, and keeps the processes that it shares.</summary>
    public async Task<T> KeepAsync<T>(Func<Task<T>> start)
    {
        Ambient.Value = this;
        return await start().ConfigureAwait(false);
    }

    /// <returns>False if the process is kept already, or this has been disposed.</returns>
    public bool TryKeep(object process, Func<ValueTask> release)
    {
        lock (_lock)
        {
            return _releases?.TryAdd(process, release) == true;
        }
    }

    public async ValueTask DisposeAsync()
    {
        Func<ValueTask>[] releases;
        lock (_lock)
        {
            releases = [.. _releases?.Values.AsEnumerable() ?? []];
            _releases = null;
        }

        await Task.WhenAll(releases.Select(release => release().AsTask())).ConfigureAwait(false);
    }
}
