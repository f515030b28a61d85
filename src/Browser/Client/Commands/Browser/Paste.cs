namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Puts a text on the clipboard, with markup if that is given, and pastes it with real keys wherever the focus is.
    /// </summary>
    /// <example><code>await browser.PasteAsync("Hello", "&lt;b>Hello&lt;/b>");</code></example>
    Task PasteAsync(string text, string? html = null, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.Yields)]
    public static Task PasteAsync(
        BrowserTarget browser,
        string text,
        string? html = null,
        CancellationToken cancellationToken = default
    ) =>
        text.Length == 0 && string.IsNullOrEmpty(html)
            ? throw new ArgumentException(
                "There is nothing to paste: the text is empty, and there is no markup.",
                nameof(text)
            )
            : Pasting.PasteAsync(browser.Session, text, html, cancellationToken);
}
