namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Sends a WebDriver BiDi command, and gives its result. A window's handle is its <c>context</c>.
    /// </summary>
    /// <inheritdoc cref="SendDevToolsAsync" path="/param"/>
    /// <exception cref="ProtocolException">The browser refused it.</exception>
    /// <exception cref="UnsupportedCommandException">The session has no BiDi connection.</exception>
    /// <example><code>
    /// var root = await browser.GetWindowHandleAsync();
    /// var tree = await browser.SendBidiAsync("browsingContext.getTree", new { root });
    /// </code></example>
    Task<JsonObject> SendBidiAsync(
        string method,
        object? parameters = null,
        CancellationToken cancellationToken = default
    );

    /// <summary>
    /// Raises a BiDi event of the session's windows as a <see cref="ProtocolEvent"/>, until the result is disposed.
    /// </summary>
    /// <exception cref="ProtocolException">The browser has no such event.</exception>
    /// <exception cref="UnsupportedCommandException">The session has no BiDi connection.</exception>
    /// <example><code>
    /// await using var subscription = await browser.SubscribeToBidiAsync("browsingContext.historyUpdated");
    /// </code></example>
    Task<IAsyncDisposable> SubscribeToBidiAsync(string eventName, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    public static Task<JsonObject> SendBidiAsync(
        BrowserTarget browser,
        string method,
        object? parameters = null,
        CancellationToken cancellationToken = default
    ) =>
        RawMessages.SendAsync(
            browser.Session,
            RawMessages.Bidi(browser.Session),
            method,
            parameters,
            cancellationToken
        );

    public static Task<IAsyncDisposable> SubscribeToBidiAsync(
        BrowserTarget browser,
        string eventName,
        CancellationToken cancellationToken
    ) => RawMessages.SubscribeAsync(browser.Session, RawMessages.Bidi(browser.Session), eventName, cancellationToken);
}
