namespace Fluent.Browser.Drivers;

/// <summary>Has the page script put text where the focus is, for a protocol that has only keys.</summary>
internal static class TextInsertion
{
    public static async Task InsertAsync(IFrame frame, string text, CancellationToken cancellationToken)
    {
        // The page script answers with the iframe to ask next, if the focus is inside one.
        var insertion = new Operation.InsertText(text);
        while (
            await frame.RunAsync(insertion, cancellationToken).ConfigureAwait(false)
                is { ValueKind: JsonValueKind.String } focusedFrame
        )
        {
            frame = await frame.EnterAsync(focusedFrame.GetString()!, cancellationToken).ConfigureAwait(false);
        }
    }
}
