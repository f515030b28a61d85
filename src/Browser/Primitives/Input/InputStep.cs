namespace Fluent.Browser.Primitives;

/// <summary>One thing that a hand does. Drivers translate these, and nothing above them knows how.</summary>
internal abstract record InputStep
{
    /// <summary>How long it takes.</summary>
    public TimeSpan Duration { get; init; }

    /// <summary>For a release after a failure, when it is not known whether the press went out.</summary>
    public bool OnlyIfHeld { get; init; }

    public sealed record MouseMove(ViewportPoint To) : InputStep;

    /// <param name="Count">2 for the second press of a double click.</param>
    public sealed record MouseDown(MouseButton Button, int Count = 1) : InputStep;

    /// <inheritdoc cref="MouseDown"/>
    public sealed record MouseUp(MouseButton Button, int Count = 1) : InputStep;

    public sealed record Wheel(ViewportPoint At, double DeltaX, double DeltaY) : InputStep;

    public sealed record TouchDown(ViewportPoint At) : InputStep;

    public sealed record TouchMove(ViewportPoint To) : InputStep;

    public sealed record TouchUp : InputStep;

    /// <param name="EndsDrag">Whether it is Escape during the browser's own drag and drop.</param>
    public sealed record KeyDown(Key Key, bool EndsDrag = false) : InputStep;

    public sealed record KeyUp(Key Key) : InputStep;

    /// <summary>
    /// Replaces the selection in one edit, as a paste does. Every character in it is text, and none a key.
    /// </summary>
    public sealed record InsertText(string Text) : InputStep;

    /// <summary>
    /// Starts a new paragraph in an editor, with no key. The page script does this, so no driver gets it.
    /// </summary>
    public sealed record BreakParagraph : InputStep;

    public sealed record Pause : InputStep;
}
