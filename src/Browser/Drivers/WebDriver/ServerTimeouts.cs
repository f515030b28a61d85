namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>
/// Keeps the server's time-outs in step with the session's. A load that we have given up on would otherwise block the
/// server for five minutes.
/// </summary>
internal sealed class ServerTimeouts(ServerSession session)
{
    // chromedriver bounds every command by the page-load time-out, so a short one holds only while a page is being
    // loaded.
    private static readonly TimeSpan ShortestUsual = TimeSpan.FromSeconds(30);

    private TimeSpan? _pageLoad;

    private TimeSpan Wanted => new Deadline(session.Host.Timeouts.PageLoad).Limit;

    public Task ApplyUsualAsync() => ApplyAsync(Wanted > ShortestUsual ? Wanted : ShortestUsual);

    public Task ApplyForLoadAsync() => ApplyAsync(Wanted);

    private async Task ApplyAsync(TimeSpan pageLoad)
    {
        if (_pageLoad == pageLoad)
        {
            return;
        }

        // Old servers give an asynchronous script no time at all by default.
        if (_pageLoad is null && session.Dialect == Dialect.JsonWire)
        {
            await session
                .SendAsync("setTimeouts", new() { ["type"] = "script", ["ms"] = (long)ShortestUsual.TotalMilliseconds })
                .ConfigureAwait(false);
        }

        // A shared session's is its owner's to set.
        if (!session.IsShared)
        {
            var milliseconds = (long)Math.Ceiling(pageLoad.TotalMilliseconds);
            await session
                .SendAsync(
                    "setTimeouts",
                    session.Dialect == Dialect.W3C
                        ? new() { ["pageLoad"] = milliseconds }
                        : new() { ["type"] = "page load", ["ms"] = milliseconds }
                )
                .ConfigureAwait(false);
        }

        _pageLoad = pageLoad;
    }
}
