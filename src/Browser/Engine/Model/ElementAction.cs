namespace Fluent.Browser.Engine;

/// <summary>Something that a person does to an element. Each engine knows how to do it.</summary>
internal abstract record ElementAction
{
    /// <summary>Whether it enters a secret, so that the field must be covered in a trace.</summary>
    public bool IsSecret { get; init; }

    /// <summary>An action that is aimed at a point.</summary>
    public abstract record Pointing : ElementAction;

    /// <param name="Offset">From the middle of the element. Null for wherever it can be reached.</param>
    public sealed record Click(
        MouseButton Button = MouseButton.Left,
        KeyModifiers Modifiers = KeyModifiers.None,
        int Times = 1,
        ViewportPoint? Offset = null
    ) : Pointing;

    public sealed record Tap : Pointing;

    public sealed record Hover : Pointing;

    /// <summary>Presses the main button, and leaves it down.</summary>
    public sealed record PickUp : Pointing;

    /// <summary>Moves onto an element that what is being dragged may cover.</summary>
    public sealed record DragOver : Pointing;

    /// <summary>Clicks a control unless it is already as wanted.</summary>
    public sealed record Toggle(bool Checked) : Pointing;

    /// <summary>Replaces the content in one edit.</summary>
    public sealed record Fill(string Text) : ElementAction;

    /// <summary>Sends text or keys after the content.</summary>
    public sealed record Append(IReadOnlyList<InputStep> Steps) : ElementAction;

    /// <summary>Gives the focus, and sends keys if there are any.</summary>
    public sealed record Press(IReadOnlyList<InputStep> Steps) : ElementAction;

    /// <summary>
    /// Gives a field or an editor the focus, and selects in it. With neither part, its selection stays.
    /// </summary>
    /// <param name="Range">Empty for a caret.</param>
    /// <param name="Text">Its first occurrence is selected.</param>
    public sealed record Select(Range? Range = null, string? Text = null) : ElementAction;

    /// <summary>Picks an option of a <c>select</c>.</summary>
    /// <param name="Selected">False to take it out of the selection.</param>
    public sealed record Choose(OptionKey By, string Wanted, string? Attribute = null, bool Selected = true)
        : ElementAction;

    /// <param name="Paths">On the browser's machine.</param>
    public sealed record Upload(IReadOnlyList<string> Paths) : ElementAction;
}

/// <summary>What tells one option of a <c>select</c> from the others.</summary>
internal enum OptionKey
{
    Text,
    Index,
    Value,
    Attribute,

    /// <summary>Nothing: every option is meant.</summary>
    All,
}
