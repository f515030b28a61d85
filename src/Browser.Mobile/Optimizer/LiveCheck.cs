using Fluent.Browser.Mobile.Selectors;

namespace Fluent.Browser.Mobile.Optimizer;

/// <summary>What came of looking for a faster selector.</summary>
internal sealed record Verdict
{
    /// <summary>One that gave the XPath's elements on the device, or null.</summary>
    public string? Selector { get; init; }

    public TimeSpan Duration { get; init; }

    public string? Note { get; init; }
}

/// <summary>
/// Finds a native selector for a look-up that has just been made, and has the device confirm it. It only reads.
/// </summary>
internal static class LiveCheck
{
    public static async Task<Verdict> RunAsync(Lookup lookup, CancellationToken cancellationToken)
    {
        try
        {
            var (selectors, note) = await (
                lookup.Scope is null
                    ? ConvertAsync(lookup, cancellationToken)
                    : DescribeAsync(lookup, cancellationToken)
            ).ConfigureAwait(false);
            foreach (var selector in selectors)
            {
                // Every match, since the right element in first place is not proof that there is no other.
                var native = await lookup
                    .Screen.FindAsync(selector, lookup.Scope, all: true, cancellationToken)
                    .ConfigureAwait(false);
                if (native.Found.SequenceEqual(lookup.Found))
                {
                    return new Verdict
                    {
                        Selector = selector.ToString(),
                        Duration = native.Duration,
                        Note = note,
                    };
                }
            }

            return new Verdict
            {
                Note =
                    selectors.Count == 0
                        ? note
                        : $"On the device, {string.Join(" or ", selectors)} did not give the same as the XPath.",
            };
        }
        catch (Exception error) when (error is BrowserException or OperationCanceledException)
        {
            return new Verdict { Note = $"It could not be checked. {error.Message.Split('\n')[0]}" };
        }
    }

    private static async Task<(List<Locator> Selectors, string? Note)> ConvertAsync(
        Lookup lookup,
        CancellationToken cancellationToken
    )
    {
        var source = await lookup.Screen.GetSourceAsync(cancellationToken).ConfigureAwait(false);
        var conversion = XPathConverter.Convert(lookup.Locator.Value, source, asList: lookup.All);
        return conversion switch
        {
            { Selector: { } selector } => ([Locator.Parse(selector)!], conversion.Warning),
            { Suggestion: { } suggestion } => ([], $"{conversion.Warning} It is: {suggestion}"),
            _ => ([], conversion.Warning),
        };
    }

    /// <summary>
    /// A page source does not say which of its elements a chain had reached, so what was found inside that one is
    /// described by asking it.
    /// </summary>
    private static async Task<(List<Locator> Selectors, string? Note)> DescribeAsync(
        Lookup lookup,
        CancellationToken cancellationToken
    )
    {
        var first = lookup.Found[0];
        var type = await first.GetClassAsync(cancellationToken).ConfigureAwait(false);
        if (!type.StartsWith(SourceNode.TypePrefix, StringComparison.Ordinal))
        {
            return ([], $"The XPath finds <{type}>, which is not an element of an iOS app.");
        }

        List<Locator> selectors = [];
        if (
            !lookup.All
            && await first.GetAttributeAsync("name", cancellationToken).ConfigureAwait(false) is { Length: > 0 } name
        )
        {
            selectors.AddRange(
                new(Locator.AccessibilityId, name),
                new(Locator.Predicate, new Predicate([("type", type), ("name", name)]).ToString())
            );
        }

        return ([.. selectors, new(Locator.ClassChain, type), new(Locator.ClassChain, $"**/{type}")], null);
    }
}
