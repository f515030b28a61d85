namespace Fluent.Browser.Mobile;

/// <summary>What <see cref="IosSelectors"/> made of an XPath.</summary>
public sealed record SelectorConversion
{
    internal SelectorConversion() { }

    /// <summary>
    /// A selector that finds the XPath's element in that page source, and no other. Null if there is none.
    /// </summary>
    public string? Selector { get; internal init; }

    /// <summary>
    /// Why there is no selector, or what the XPath says that the selector does not. Null if there is nothing to tell.
    /// </summary>
    public string? Warning { get; internal init; }

    /// <summary>
    /// Where the XPath has several matches: a selector for just those or, failing that, for the first. The warning says
    /// which.
    /// </summary>
    public string? Suggestion { get; internal init; }
}
