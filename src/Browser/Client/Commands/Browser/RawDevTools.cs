namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Sends a Chrome DevTools Protocol command to the current window's page, and gives its result.</summary>
    /// <param name="method">Its name in the protocol.</param>
    /// <param name="parameters">
    /// An object, whose properties are written in camelCase, a dictionary or a <see cref="JsonObject"/>.
    /// </param>
    /// <exception cref="ProtocolException">The browser refused it.</exception>
    /// <exception cref="UnsupportedCommandException">The session has no DevTools connection.</exception>
    /// <example><code>var metrics = await browser.SendDevToolsAsync("Page.getLayoutMetrics");</code></example>
    Task<JsonObject> SendDevToolsAsync(
        string method,
        object? parameters = null,
        CancellationToken cancellationToken = default
    );

    /// <summary>
    /// Raises a DevTools event of the session's pages as a <see cref="ProtocolEvent"/>, until the result is disposed.
    /// Most come only once their domain's <c>enable</c> has been sent.
    /// </summary>
    /// <exception cref="UnsupportedCommandException">The session has no DevTools connection.</exception>
    /// <example><code>
    /// await using var subscription = await browser.SubscribeToDevToolsAsync("Network.dataReceived");
    /// </code></example>
    Task<IAsyncDisposable> SubscribeToDevToolsAsync(string eventName, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    public static Task<JsonObject> SendDevToolsAsync(
        BrowserTarget browser,
        string method,
        object? parameters = null,
        CancellationToken cancellationToken = default
    ) =>
        RawMessages.SendAsync(
            browser.Session,
            RawMessages.DevTools(browser.Session),
            method,
            parameters,
            cancellationToken
        );

    public static Task<IAsyncDisposable> SubscribeToDevToolsAsync(
        BrowserTarget browser,
        string eventName,
        CancellationToken cancellationToken
    ) =>
        RawMessages.SubscribeAsync(
            browser.Session,
            RawMessages.DevTools(browser.Session),
            eventName,
            cancellationToken
        );
}
