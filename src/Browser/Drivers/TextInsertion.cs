namespace Fluent.Browser.Drivers;

/// <summary>Puts text where the focus is, for a protocol that has only keys.</summary>
internal static class TextInsertion
{
    /// <returns>Nothing if the page script made the edit. Otherwise the keys that make it: Firefox takes no editing command in a shadow root.</returns>
    public static async Task<IReadOnlyList<InputStep>> InsertAsync(IFrame frame, string text, CancellationToken cancellationToken)
    {
        var request = $$$"""{"operation":"insertText","wait":0,"explain":false,"links":[],"options":{"text":{{{Json.Quote(text)}}}}}""";
        var reply = Json.Parse(await frame.AskAsync(request, cancellationToken).ConfigureAwait(false)).Find("value");
        return reply?.TextOrNull("focusedFrame") is { } node ? await InsertAsync(await frame.EnterAsync(node, cancellationToken).ConfigureAwait(false), text, cancellationToken).ConfigureAwait(false)
            : reply?.IsTrue("refused") == true ? [.. text.ReplaceLineEndings("\n").EnumerateRunes().SelectMany(KeysFor)]
            : [];

        // Enter alone would send a chat's message.
        static IReadOnlyList<InputStep> KeysFor(System.Text.Rune character) => character.Value == '\n'
            ? Keyboard.Chord("Shift+Enter")
            : Keyboard.Press(Key.For(character) ?? throw new UnsupportedCommandException(
                $"This browser takes only keys in this editor, and no key types U+{character.Value:X4}. A session over DevTools can insert it."));
    }
}
