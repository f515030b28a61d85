namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>The commands of the session's WebDriver server, for what this interface has no command for.</summary>
    /// <exception cref="UnsupportedCommandException">The session has no server.</exception>
    /// <example><code>await browser.WebDriver.MaximizeWindowAsync();</code></example>
    IWebDriverProtocol WebDriver { get; }
}

/// <summary>
/// The commands of W3C WebDriver, the JSON Wire Protocol, Chromium, Gecko, Appium and the Grid.
/// <see cref="WebDriverCommands"/> has a typed method for each.
/// </summary>
/// <remarks>
/// They pass through hooks and overwrites under names such as <c>WebDriver.getTitle</c>. A run of them starts in the
/// top page of the session's current window; switching with them does not move the session's other commands. Don't
/// implement this interface: later versions add members to it.
/// </remarks>
public interface IWebDriverProtocol
{
    /// <summary>
    /// Sends a command, and gives the <c>value</c> of its reply, in which an element has the keys of both dialects.
    /// </summary>
    /// <param name="command">
    /// Its name, such as <c>getTitle</c>. Where several protocols have the name, <c>chromium/file</c> picks one.
    /// </param>
    /// <param name="parameters">
    /// One object with the route's variables and the body's fields. A <see cref="Secret"/> may stand for any string.
    /// </param>
    /// <exception cref="ArgumentException">A parameter is missing or of the wrong type. Nothing was sent.</exception>
    /// <exception cref="UnsupportedCommandException">The session's dialect has no such command.</exception>
    /// <exception cref="ProtocolException">The server refused it, or could not be reached.</exception>
    /// <example><code>await browser.WebDriver.SendAsync("deleteCookie", new { name = "cart" });</code></example>
    Task<JsonNode?> SendAsync(string command, object? parameters = null, CancellationToken cancellationToken = default);

    /// <summary>
    /// Adds a command to this session, until the result is disposed. It takes the place of a built-in one of the same
    /// name.
    /// </summary>
    /// <exception cref="ArgumentException">You have already defined that name.</exception>
    IDisposable Define(WebDriverEndpoint endpoint);
}
