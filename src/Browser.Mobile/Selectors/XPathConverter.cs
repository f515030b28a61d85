using System.Xml;
using System.Xml.XPath;

namespace Fluent.Browser.Mobile.Selectors;

/// <summary>Runs an XPath on a page source, and gives the first candidate that is proved to find the same.</summary>
internal static class XPathConverter
{
    /// <param name="asList">Whether the selector is to find all of the XPath's matches, however many there are.</param>
    public static SelectorConversion Convert(string xpath, string? pageSource, bool asList = false)
    {
        var conversion = TryConvert(xpath, pageSource, asList);
        if (XPathFeatures.WithNoNativeForm(xpath) is not { Count: > 0 } features)
        {
            return conversion;
        }

        var outcome = conversion.Warning ?? "The selector describes what it finds in this page source.";
        return conversion with
        {
            Warning = $"{outcome} The XPath uses what has no native form: {string.Join(", ", features)}.",
        };
    }

    private static SelectorConversion TryConvert(string xpath, string? pageSource, bool asList)
    {
        if (string.IsNullOrWhiteSpace(pageSource))
        {
            return Warn("The page source is missing.");
        }

        try
        {
            var source = PageSource.Parse(pageSource);
            return source.Select(xpath) switch
            {
                null => Warn("The XPath gives something other than elements, such as an attribute or a number."),
                [] => Warn("The XPath's element was not found in the page source."),
                var matches => Convert(
                    source,
                    matches,
                    new Candidates(source, XPathFeatures.AttributesIn(xpath)),
                    asList
                ),
            };
        }
        catch (XmlException error)
        {
            return Warn($"The page source cannot be read. {error.Message}");
        }
        catch (XPathException error)
        {
            return Warn($"The XPath is invalid, or is not XPath 1.0. {error.Message}");
        }
    }

    private static SelectorConversion Convert(
        PageSource source,
        List<SourceNode> matches,
        Candidates candidates,
        bool asList
    )
    {
        if (asList)
        {
            return ForAll(matches) is { } list
                ? new() { Selector = list }
                : Warn($"No class chain finds just the XPath's {matches.Count} element(s).");
        }

        if (matches is [var target])
        {
            return ForOne(target) is { } selector
                ? new() { Selector = selector }
                : Warn(
                    target.IsIosElement
                        ? "No native selector tells the XPath's element from all others."
                        : $"The XPath finds <{target.Tag}>, which is not an element of an iOS app."
                );
        }

        var several = $"The XPath matches {matches.Count} elements, so no selector can stand for one.";
        var elements = matches.FindAll(match => match.IsIosElement);
        return ForAll(elements) is { } all
                ? new()
                {
                    Warning = $"{several} The suggestion finds them all: use it with FindAll, and pick one by index.",
                    Suggestion = all,
                }
            : elements.Count > 0 && ForOne(elements[0]) is { } first
                ? new() { Warning = $"{several} The suggestion finds the first.", Suggestion = first }
            : Warn(several);

        string? ForOne(SourceNode node) => node.IsIosElement ? Proved(candidates.ForOne(node), [node]) : null;

        string? ForAll(List<SourceNode> nodes) =>
            nodes is [{ IsIosElement: true }, ..] ? Proved(candidates.ForAll(nodes), nodes) : null;

        string? Proved(IEnumerable<Locator> proposed, List<SourceNode> wanted) =>
            proposed
                .Select(locator => locator.ToString())
                .FirstOrDefault(selector => source.FindsExactly(selector, wanted));
    }

    private static SelectorConversion Warn(string warning) => new() { Warning = warning };
}
