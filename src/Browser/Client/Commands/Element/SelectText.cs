namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>
    /// Waits until a field or an editor has a text, focuses it, and selects the first occurrence. That may span
    /// formatting, and with <c>\n</c> paragraphs.
    /// </summary>
    /// <exception cref="ElementNotActionableException">
    /// It is no field or editor, or did not have the text in time. The message gives the nearest.
    /// </exception>
    /// <example><code>await browser.Find(".editor").SelectTextAsync("quick fox");</code></example>
    Task SelectTextAsync(string text, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.Yields)]
    public static Task SelectTextAsync(ElementTarget element, string text, CancellationToken cancellationToken)
    {
        ArgumentException.ThrowIfNullOrEmpty(text);
        return element.ActAsync(new ElementAction.Select(Text: text), cancellationToken);
    }
}
