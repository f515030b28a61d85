namespace Fluent.Browser.Drivers.DevTools;

/// <summary>
/// The editing commands that go with a shortcut on macOS. There the menu bar and the text system turn keys into
/// commands, and input over DevTools passes neither.
/// </summary>
internal static class MacEditing
{
    private const KeyModifiers Command = KeyModifiers.Meta;
    private const KeyModifiers Option = KeyModifiers.Alt;
    private const KeyModifiers Control = KeyModifiers.Control;

    /// <param name="code">The key's <c>KeyboardEvent.code</c>.</param>
    /// <returns>Null for a key that the browser handles by itself, or that edits nothing.</returns>
    public static string? CommandFor(KeyModifiers held, string code)
    {
        if (Movement(held & ~KeyModifiers.Shift, code) is { } movement)
        {
            return held.HasFlag(KeyModifiers.Shift) ? $"{movement}AndModifySelection" : movement;
        }

        return (held, code) switch
        {
            (Command, "KeyA") => "selectAll",
            (Command, "KeyC") => "copy",
            (Command, "KeyX") => "cut",
            (Command, "KeyV") => "paste",
            (Command | KeyModifiers.Shift, "KeyV") => "pasteAndMatchStyle",
            (Command, "KeyZ") => "undo",
            (Command | KeyModifiers.Shift, "KeyZ") => "redo",
            (Command, "Backspace") => "deleteToBeginningOfLine",
            (Option, "Backspace") => "deleteWordBackward",
            (Option, "Delete") => "deleteWordForward",
            (Control, "KeyH") => "deleteBackward",
            (Control, "KeyD") => "deleteForward",
            (Control, "KeyK") => "deleteToEndOfParagraph",
            _ => null,
        };
    }

    /// <summary>The moves of the caret, each of which selects when Shift is held too.</summary>
    private static string? Movement(KeyModifiers held, string code) =>
        (held, code) switch
        {
            (Option, "ArrowLeft") => "moveWordLeft",
            (Option, "ArrowRight") => "moveWordRight",
            (Option, "ArrowUp") => "moveParagraphBackward",
            (Option, "ArrowDown") => "moveParagraphForward",
            (Command, "ArrowLeft") => "moveToLeftEndOfLine",
            (Command, "ArrowRight") => "moveToRightEndOfLine",
            (Command, "ArrowUp") => "moveToBeginningOfDocument",
            (Command, "ArrowDown") => "moveToEndOfDocument",
            (Control, "KeyA") => "moveToBeginningOfParagraph",
            (Control, "KeyE") => "moveToEndOfParagraph",
            (Control, "KeyB") => "moveBackward",
            (Control, "KeyF") => "moveForward",
            (Control, "KeyP") => "moveUp",
            (Control, "KeyN") => "moveDown",
            _ => null,
        };
}
