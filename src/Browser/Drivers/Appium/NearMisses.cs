using System.Xml;

namespace Fluent.Browser.Drivers.Appium;

/// <summary>Says what a link that found nothing may have meant, from the page source.</summary>
internal static class NearMisses
{
    private const int MostShown = 3;
    private const int MostEdits = 2;

    /// <param name="given">How many elements the link had to work on.</param>
    public static async Task<IReadOnlyList<string>> ForAsync(
        AppScreen screen,
        Link link,
        int given,
        CancellationToken cancellationToken
    )
    {
        if (link is Link.Item or Link.WithText or Link.PinnedRow)
        {
            return [$"The list has {given} element(s)"];
        }

        if (
            link is not SelectorLink { Written: { } written }
            || Locator.Parse(written)
                is not { Strategy: Locator.AccessibilityId or Locator.Id or Locator.ClassName } locator
        )
        {
            return [];
        }

        try
        {
            var near = NamesIn(await screen.GetSourceAsync(cancellationToken).ConfigureAwait(false), locator.Strategy)
                .Distinct()
                .Where(name =>
                    name != locator.Value
                    && Math.Abs(name.Length - locator.Value.Length) <= MostEdits
                    && Spelling.Distance(name, locator.Value) <= MostEdits
                )
                .Take(MostShown)
                .Select(name => locator with { Value = name })
                .ToList();
            return near.Count == 0 ? [] : [$"Nearly matched: {string.Join(", ", near)}"];
        }
        catch (Exception error) when (error is ProtocolException or XmlException)
        {
            // The failure that this was to explain matters more.
            return [];
        }
    }

    private static IEnumerable<string> NamesIn(string source, string strategy)
    {
        using var reader = XmlReader.Create(
            new StringReader(source),
            new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit }
        );
        while (reader.Read())
        {
            if (
                reader.NodeType == XmlNodeType.Element
                && (
                    strategy == Locator.ClassName
                        ? reader.Name
                        : reader[strategy == Locator.Id ? "resource-id" : "content-desc"]
                            ?? reader["name"]
                            ?? reader["id"]
                )
                    is { Length: > 0 } name
            )
            {
                yield return name;
            }
        }
    }
}
