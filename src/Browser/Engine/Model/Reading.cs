namespace Fluent.Browser.Engine;

/// <summary>What can be read from an element, as in Engine/Page/Script/readers.js.</summary>
internal enum Reader
{
    /// <summary>The engine's id for the element.</summary>
    Node,
    Text,
    Value,

    /// <summary>A field's value, and any other element's text.</summary>
    Content,
    Attribute,
    Css,
    Html,
    TagName,
    Role,
    Label,
    Description,

    /// <summary>Those of the selected options, or null if it is no <c>select</c>.</summary>
    Values,
    Rect,

    /// <summary>Its rectangle in its frame's viewport.</summary>
    Bounds,

    /// <summary>Where the points (0, 0), (1, 0) and (0, 1) of an iframe are in the viewport around it.</summary>
    FrameAxes,

    /// <summary>The C# that finds it alone in its document. The argument is the attribute of test ids.</summary>
    BestChain,
    Size,
    ChildCount,

    /// <summary>Whether it is checked or selected, or null if it cannot be.</summary>
    Selection,

    /// <summary>The offsets and the text of what is selected in it, or null if nothing there is.</summary>
    TextSelection,

    /// <summary>Its text or markup, as a <see cref="Comparison"/> says.</summary>
    Comparable,

    /// <summary>The best chain within its frame that does not go by its own text, for a check of that.</summary>
    ChainWithoutText,
    AriaTree,
    PageFact,
    StorageItem,
    WhyNot,
    Existing,
    Displayed,
    InViewport,
    Enabled,
    Editable,
    Clickable,
    Selected,
    Focused,
    Stable,
}

/// <summary>What can be read from a document as a whole.</summary>
internal enum PageFact
{
    Title,
    Url,

    /// <summary>The URL, and the width and height of the viewport.</summary>
    Viewport,
    LocalStorage,
    SessionStorage,
    Source,
    Size,
    Visible,
}

/// <summary>What counts when users' copies of an element are compared.</summary>
/// <param name="Ignore">Finds the elements to leave out.</param>
/// <param name="Unwrap">Finds those whose tags alone are left out.</param>
internal sealed record Comparison(bool Html, SelectorLink? Ignore, SelectorLink? Unwrap);

/// <summary>A reader, and what it needs to know.</summary>
/// <param name="Argument">Such as the name of an attribute.</param>
internal sealed record Reading(Reader Reader, string? Argument = null)
{
    public static Reading Node { get; } = new(Reader.Node);

    public static Reading Text { get; } = new(Reader.Text);

    public static Reading Value { get; } = new(Reader.Value);

    public static Reading Existing { get; } = new(Reader.Existing);

    public static Reading Displayed { get; } = new(Reader.Displayed);

    public static Reading Enabled { get; } = new(Reader.Enabled);

    public static Reading Clickable { get; } = new(Reader.Clickable);

    public static Reading Selected { get; } = new(Reader.Selected);

    public static Reading Stable { get; } = new(Reader.Stable);

    /// <summary>The state that <see cref="Reader.WhyNot"/> asks about.</summary>
    public Reader? State { get; private init; }

    /// <summary>The fact that <see cref="Reader.PageFact"/> reads.</summary>
    public PageFact? Fact { get; private init; }

    /// <summary>What <see cref="Reader.Comparable"/> goes by.</summary>
    public Comparison? Comparison { get; private init; }

    public static Reading Of(Comparison comparison) => new(Reader.Comparable) { Comparison = comparison };

    /// <summary>Gives null if the element is in the state, and otherwise the reason, which may be empty.</summary>
    public static Reading WhyNot(Reader state) => new(Reader.WhyNot) { State = state };

    public static Reading Of(PageFact fact) => new(Reader.PageFact) { Fact = fact };
}
