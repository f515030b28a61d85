namespace Fluent.Browser.Engine;

/// <summary>The ways of looking for elements, which Engine/Page/Script/selectors.js implements.</summary>
internal enum SelectorKind
{
    Css,
    Xpath,
    Text,

    /// <summary>An accessible name.</summary>
    Name,
    Role,
    Label,
    Placeholder,
    AltText,
    Title,
    TestId,
    Custom,
    AnyOf,
}

/// <summary>A link that looks for elements inside the one before it.</summary>
/// <param name="Value">The selector, or the text to look for.</param>
internal sealed record SelectorLink(SelectorKind Kind, string Value) : Link
{
    /// <summary>Whether it gives a list.</summary>
    public bool All { get; init; }

    /// <summary>What a text selector chooses among.</summary>
    public string? Css { get; init; }

    /// <summary>Whether a part of the text will do.</summary>
    public bool Partial { get; init; }

    /// <summary>The accessible name that a role selector wants, or the strategy of a custom one.</summary>
    public string? Name { get; init; }

    /// <summary>What the text or the name must match, in place of being equal.</summary>
    public PagePattern? Pattern { get; init; }

    /// <summary>The states that a role selector wants.</summary>
    public RoleState? State { get; init; }

    /// <summary>The selectors of which any may match.</summary>
    public IReadOnlyList<SelectorLink> Choices { get; init; } = [];

    /// <summary>The attribute of a test id, once the session has filled it in.</summary>
    public string? Attribute { get; init; }

    /// <summary>The JavaScript function of a custom selector's strategy, once the session has filled it in.</summary>
    public string? Strategy { get; init; }

    /// <summary>The string that the user wrote, if the selector was one.</summary>
    public string? Written { get; init; }

    /// <summary>The code that made the selector, if it was no string.</summary>
    public string? Source { get; init; }

    public string DescribeSelector() => Source ?? Json.Quote(Written ?? "");

    public override string ToString() => $".{(All ? "FindAll" : "Find")}({DescribeSelector()})";
}
