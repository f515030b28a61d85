using System.Collections.Immutable;

namespace Fluent.Browser.Engine;

/// <summary>A chain, as immutable data.</summary>
internal sealed record Query(ImmutableArray<Link> Links)
{
    /// <summary>The document itself.</summary>
    public static Query Root { get; } = new([]);

    /// <summary>
    /// Where the chain starts, once it has been awaited. Until then it starts wherever the session is when a command
    /// runs.
    /// </summary>
    public Place? Origin { get; init; }

    /// <summary>Null for the session's.</summary>
    public TimeSpan? Timeout { get; init; }

    public Query Find(Selector selector) => Then(LinkOf(selector));

    public Query FindAll(Selector selector) => Then(LinkOf(selector) with { All = true });

    public Query Then(Link link) => this with { Links = Links.Add(link) };

    public static string Describe(IEnumerable<Link> links) => string.Concat(links).TrimStart('.');

    public override string ToString() => Describe(Links);

    private static SelectorLink LinkOf(Selector selector) =>
        (selector ?? throw new ArgumentNullException(nameof(selector))).Link;
}

/// <summary>A window, and the links that lead to one of its frames: none for the top.</summary>
internal sealed record Place(IWindow Window, ImmutableArray<Link> Frames)
{
    public static Place TopOf(IWindow window) => new(window, []);
}
