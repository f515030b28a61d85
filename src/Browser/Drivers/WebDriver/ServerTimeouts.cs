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

    /// <summary>
    /// The server's script time-out bounds our own scripts too, while the client keeps the user's. Old servers give an
    /// asynchronous script no time at all by default.
    /// </summary>
    private bool CutsScriptsShort =>
        session.Dialect == Dialect.JsonWire
        || (
            session.Granted["timeouts"]?.Find("script") is { ValueKind: JsonValueKind.Number } granted
            && granted.GetDouble() < ShortestUsual.TotalMilliseconds
        );

    public Task ApplyUsualAsync() => ApplyAsync(Wanted > ShortestUsual ? Wanted : ShortestUsual);

    public Task ApplyForLoadAsync() => ApplyAsync(Wanted);

    private async Task ApplyAsync(TimeSpan pageLoad)
    {
        if (_pageLoad == pageLoad)
        {
            return;
        }

        if (_pageLoad is null && CutsScriptsShort)
        {
            await SetAsync("script", "script", ShortestUsual).ConfigureAwait(false);
        }

        // A shared session's is its owner's to set.
        if (!session.IsShared)
        {
            await SetAsync("pageLoad", "page load", pageLoad).ConfigureAwait(false);
        }

        _pageLoad = pageLoad;
    }

    private Task<JsonElement> SetAsync(string name, string oldName, TimeSpan timeout)
    {
        var milliseconds = (long)Math.Ceiling(timeout.TotalMilliseconds);
        return session.SendAsync(
            "setTimeouts",
            session.Dialect == Dialect.W3C
                ? new() { [name] = milliseconds }
                : new() { ["type"] = oldName, ["ms"] = milliseconds }
        );
    }
}
