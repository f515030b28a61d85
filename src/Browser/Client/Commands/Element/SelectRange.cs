namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>
    /// Focuses a field or an editor, and selects between two offsets, as <see cref="PlaceCaretAsync"/> counts them. A
    /// character that is cut is selected whole.
    /// </summary>
    /// <exception cref="ArgumentException">The range ends before it starts.</exception>
    /// <inheritdoc cref="PlaceCaretAsync" path="/exception"/>
    /// <example><code>await browser.Find(".editor").SelectRangeAsync(4..9);</code></example>
    Task SelectRangeAsync(Range range, CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.Yields)]
    public static Task SelectRangeAsync(ElementTarget element, Range range, CancellationToken cancellationToken)
    {
        var isBackwards =
            range.Start.IsFromEnd == range.End.IsFromEnd && range.Start.GetOffset(0) > range.End.GetOffset(0);
        return isBackwards
            ? throw new ArgumentException($"The range {range} ends before it starts.", nameof(range))
            : element.ActAsync(new ElementAction.Select(range), cancellationToken);
    }
}
