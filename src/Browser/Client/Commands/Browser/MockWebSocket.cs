namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Starts watching the WebSockets that pages open from now on, and whose whole URL matches a glob. They still
    /// reach their server.
    /// </summary>
    /// <exception cref="UnsupportedCommandException">This back end cannot do it.</exception>
    /// <example><code>
    /// await using var chat = await browser.MockWebSocketAsync("**/chat");
    /// chat.OnReceived(message => message.Text == "ack" ? Task.CompletedTask : message.ForwardAsync());
    /// </code></example>
    Task<IWebSocketMock> MockWebSocketAsync(string urlPattern, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.NeedsAnAnswer | CommandTraits.Yields)]
    public static Task<IWebSocketMock> MockWebSocketAsync(
        BrowserTarget browser,
        string urlPattern,
        CancellationToken cancellationToken
    )
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(urlPattern);
        return urlPattern.StartsWith("http", StringComparison.OrdinalIgnoreCase)
            ? throw new ArgumentException("A WebSocket's URL starts with ws:// or wss://.", nameof(urlPattern))
            : SocketRouter.Of(browser.Session).AddMockAsync(browser.Session, urlPattern, cancellationToken);
    }
}
