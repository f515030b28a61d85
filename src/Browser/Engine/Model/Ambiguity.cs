using System.Collections.Immutable;

namespace Fluent.Browser.Engine;

/// <summary>A link that should find one element, and found several.</summary>
/// <param name="Links">The chain, as far as that link.</param>
/// <param name="Matches">Descriptions of the first few.</param>
internal sealed record Ambiguity(ImmutableArray<Link> Links, int Count, IReadOnlyList<string> Matches)
{
    /// <summary>In strict mode, the best chain for each of those, from the top of its frame.</summary>
    private IReadOnlyList<string> Chains { get; init; } = [];

    public static Ambiguity Read(JsonElement json, ImmutableArray<Link> links, int firstLink) =>
        new(
            links[..(firstLink + json.GetProperty("link").GetInt32() + 1)],
            json.GetProperty("count").GetInt32(),
            [.. json.GetProperty("matches").EnumerateArray().Select(match => match.GetString()!)]
        )
        {
            Chains = [.. json.Find("chains")?.EnumerateArray().Select(chain => chain.GetString()!) ?? []],
        };

    public override string ToString() => $"{Query.Describe(Links)} matched {Count} elements, and the first was taken.";

    public StrictSelectorException ToException()
    {
        var list = Query.Describe(Links[..^1].Add((SelectorLink)Links[^1] with { All = true }));
        var lines = Matches.Select((match, index) => $"\n  {list}[{index}]  {match}".TrimEnd() + Advice(index));
        var others = Count > Matches.Count ? $"\n  and {Count - Matches.Count} more" : "";
        return new(
            $"{Query.Describe(Links)} matches {Count} elements, and strict mode allows one:{string.Concat(lines)}{others}"
        );
    }

    private string Advice(int index)
    {
        if (Chains.ElementAtOrDefault(index) is not { Length: > 0 } chain)
        {
            return "";
        }

        var frames = Query.Describe(Links[..(Links.LastIndexOf(Link.Frame) + 1)]);
        return $"\n    best found by {(frames.Length == 0 ? chain : $"{frames}.{chain}")}";
    }
}
