namespace Fluent.Browser.Tool;

/// <summary>A window in which a step was taken.</summary>
/// <param name="Match">A title or a URL that told it from the user's other windows then.</param>
internal sealed record RecordedWindow(string Handle, string Match);

/// <summary>An element that a step is about.</summary>
/// <param name="Chain">From the top of its window.</param>
/// <param name="Id">The same for all steps with that element.</param>
internal sealed record RecordedElement(Query Chain, string Id = "");

/// <summary>One thing that a user did, or that the test is to check.</summary>
internal abstract record Step
{
    /// <summary>It stays the same when a later event adds to the step.</summary>
    public int Id { get; init; }

    /// <summary>The user's place in the list of users.</summary>
    public int Lane { get; init; }

    /// <summary>Null for the one that the user is in.</summary>
    public RecordedWindow? Window { get; init; }

    public bool OpensDialog { get; init; }

    public sealed record Navigate(string Url) : Step;

    public sealed record Refresh : Step;

    public sealed record NewWindow(string Url) : Step;

    public sealed record Click(RecordedElement Element, MouseButton Button = default, KeyModifiers Modifiers = default)
        : Step
    {
        /// <summary>Whether it only gave a plain field the focus, which typing does by itself.</summary>
        public bool OnlyFocuses { get; init; }

        public bool OpensChooser { get; init; }
    }

    public sealed record DoubleClick(RecordedElement Element) : Step;

    public sealed record Drag(RecordedElement Element, RecordedElement Target) : Step;

    public sealed record Toggle(RecordedElement Element, bool Checked) : Step;

    /// <param name="Value">All that the field holds afterwards.</param>
    public sealed record Fill(RecordedElement Element, string Value, bool IsPassword = false) : Step;

    /// <summary>Text for an editor, whose content others may be changing too.</summary>
    public sealed record Typing(RecordedElement Element, string Text) : Step;

    /// <param name="Element">Null if nothing had the focus.</param>
    public sealed record Press(RecordedElement? Element, string Keys) : Step;

    public sealed record Choose(RecordedElement Element, IReadOnlyList<string> Texts, bool IsMultiple) : Step;

    /// <param name="Files">Paths in the folder of recorded files.</param>
    /// <param name="ByChooser">
    /// Whether the element is what opens the chooser, since the input is in no document.
    /// </param>
    public sealed record Upload(RecordedElement Element, IReadOnlyList<string> Files, bool ByChooser = false) : Step;

    public sealed record Assertion(Query Chain, AssertionKind Kind, string Text = "") : Step;

    /// <summary>A comment, for what could not be recorded.</summary>
    public sealed record Gap(string Reason) : Step;
}

internal enum AssertionKind
{
    Displayed,
    Gone,
    Text,
    Value,
    Checked,
    Unchecked,
    Count,
}
