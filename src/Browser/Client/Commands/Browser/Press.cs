namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Presses a key or a chord, such as <c>Escape</c> or <c>Control+S</c>, wherever the focus is.</summary>
    /// <exception cref="ArgumentException">A key has no such name.</exception>
    /// <example><code>await browser.PressAsync("Escape");</code></example>
    Task PressAsync(string keys, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    public static Task PressAsync(BrowserTarget browser, string keys, CancellationToken cancellationToken) =>
        browser.Session.Actions.SendAsync(Keyboard.Chord(keys), cancellationToken);
}
