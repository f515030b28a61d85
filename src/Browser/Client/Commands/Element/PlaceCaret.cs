namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>
    /// Focuses a field or an editor, and puts its caret at an offset, where the browser's <c>TypeAsync</c> and
    /// <c>PressAsync</c> then act.
    /// </summary>
    /// <remarks>
    /// An offset counts the UTF-16 units of the text that a user can edit, and a paragraph break as one. One inside a
    /// character means before it.
    /// </remarks>
    /// <exception cref="ElementNotActionableException">
    /// It is no field or editor, or its text did not become that long in time. The message gives the length.
    /// </exception>
    /// <example><code>await browser.Find(".editor").PlaceCaretAsync(^0);</code></example>
    Task PlaceCaretAsync(Index offset, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.Yields)]
    public static Task PlaceCaretAsync(ElementTarget element, Index offset, CancellationToken cancellationToken) =>
        element.ActAsync(new ElementAction.Select(offset..offset), cancellationToken);
}
