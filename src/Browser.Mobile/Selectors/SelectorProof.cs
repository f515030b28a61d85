namespace Fluent.Browser.Mobile.Selectors;

/// <summary>
/// Reads a selector back from its text, so that a slip in its escaping shows too, and finds with it as WebDriverAgent
/// would.
/// </summary>
internal static class SelectorProof
{
    public static bool FindsExactly(this PageSource source, string selector, IReadOnlyList<SourceNode> wanted) =>
        source.Find(selector)?.SequenceEqual(wanted) == true;

    /// <returns>Null for a selector that the converter would not write.</returns>
    public static IEnumerable<SourceNode>? Find(this PageSource source, string selector)
    {
        // An accessibility id is the name alone, which is the label only where there is no identifier. It and a
        // predicate may match the application itself.
        var everything = source.Inside(source.Application).Prepend(source.Application);
        return Locator.Parse(selector) switch
        {
            (Locator.AccessibilityId, var name) => everything.Where(node => node["name"] == name),
            (Locator.Predicate, var text) => Predicate.Parse(text) is { } predicate
                ? everything.Where(predicate.Matches)
                : null,
            (Locator.ClassChain, var text) => ClassChain.Parse(text)?.Evaluate(source),
            _ => null,
        };
    }
}
