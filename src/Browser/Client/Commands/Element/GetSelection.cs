namespace Fluent.Browser;

public partial interface IElement
{
    /// <summary>
    /// Gives what is selected in a field or an editor, in offsets as <see cref="PlaceCaretAsync"/> counts them. An
    /// editor that does not have the page's selection is focused first.
    /// </summary>
    /// <exception cref="ElementNotActionableException">
    /// It is no field or editor, or the selection is outside it.
    /// </exception>
    /// <example><code>var caret = (await browser.Find(".editor").GetSelectionAsync()).End;</code></example>
    Task<TextSelection> GetSelectionAsync(CancellationToken cancellationToken = default);
}

internal static partial class ElementCommands
{
    [Traits(CommandTraits.Yields)]
    public static async Task<TextSelection> GetSelectionAsync(
        ElementTarget element,
        CancellationToken cancellationToken
    )
    {
        if (await ReadAsync().ConfigureAwait(false) is { } selection)
        {
            return selection;
        }

        await element.ActAsync(new ElementAction.Select(), cancellationToken).ConfigureAwait(false);
        return await ReadAsync().ConfigureAwait(false)
            ?? throw new ElementNotActionableException(
                $"{element} has no selection: the caret is in another part of its editor."
            );

        async Task<TextSelection?> ReadAsync() =>
            await element.ReadAsync(new(Reader.TextSelection), cancellationToken).ConfigureAwait(false)
                is { ValueKind: JsonValueKind.Object } read
                ? new TextSelection((int)read.Number("start"), (int)read.Number("end"), read.Text("text"))
                : null;
    }
}
