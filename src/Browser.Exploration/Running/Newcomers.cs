namespace Fluent.Browser.Exploration;

/// <summary>Clean sessions for the end of runs. The next one starts while the members are at work.</summary>
internal sealed class Newcomers(IMultiBrowser users) : IAsyncDisposable
{
    private Task<IBrowser>? _next;
    private Task _closing = Task.CompletedTask;

    /// <summary>One that no member has.</summary>
    public string Name { get; } =
        Enumerable
            .Range(1, users.Names.Count + 1)
            .Select(number => number == 1 ? "newcomer" : $"newcomer{number}")
            .First(name => !users.Names.Contains(name));

    public void Prepare() => _next ??= users[users.Names[0]].NewSessionAsync();

    public Task<IBrowser> TakeAsync()
    {
        Prepare();
        return Interlocked.Exchange(ref _next, null)!;
    }

    public void Dismiss(IBrowser newcomer) => _closing = Task.WhenAll(_closing, newcomer.DisposeAsync().AsTask());

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(_closing, CloseSpareAsync()).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

        async Task CloseSpareAsync()
        {
            if (_next is not null)
            {
                await (await _next.ConfigureAwait(false)).DisposeAsync().ConfigureAwait(false);
            }
        }
    }
}
