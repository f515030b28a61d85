namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Types text key by key, wherever the focus is. A line break is Enter, and nothing else is taken for a key's name.
    /// </summary>
    /// <example><code>await browser.TypeAsync("Hello");</code></example>
    Task TypeAsync(string text, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    public static Task TypeAsync(BrowserTarget browser, string text, CancellationToken cancellationToken) =>
        browser.Session.Actions.SendAsync(Keyboard.Type(text), cancellationToken);
}
