namespace Fluent.Browser.Port;

/// <summary>
/// Reports the page's events to the <see cref="DriverHost"/>. Dialogs are not among them: every driver reports those.
/// </summary>
internal interface IPageEvents
{
    /// <summary>
    /// Called when somebody listens for a kind of event, so that a costly source can wait until then. Later commands
    /// must see it switched on.
    /// </summary>
    /// <exception cref="UnsupportedCommandException">This session cannot report that kind.</exception>
    void Watch(PageEventKind kind);

    /// <summary>Waits until what <see cref="Watch"/> began is switched on.</summary>
    Task UntilWatchingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>Waits until the events that have arrived are reported, which may take a call.</summary>
    Task UntilReportedAsync() => Task.CompletedTask;
}

internal enum PageEventKind
{
    /// <summary><see cref="ConsoleMessage"/>, <see cref="PageError"/> and <see cref="WindowOpened"/>.</summary>
    Page,

    /// <summary><see cref="DownloadFinished"/>.</summary>
    Downloads,

    /// <summary><see cref="NetworkRequest"/>, <see cref="NetworkResponse"/> and <see cref="RequestFailed"/>.</summary>
    Network,

    /// <summary>
    /// <see cref="WebSocketOpened"/>, <see cref="WebSocketFrame"/> and <see cref="WebSocketClosed"/>.
    /// </summary>
    WebSockets,
}
