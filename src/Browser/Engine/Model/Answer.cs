using System.Collections.Immutable;

namespace Fluent.Browser.Engine;

/// <summary>What came of one try at an operation.</summary>
/// <param name="Value">The result, unless there is an obstacle.</param>
/// <param name="Obstacle">What stood in the way, or null.</param>
/// <param name="Place">Where the query started.</param>
/// <param name="Frame">Where it ended.</param>
/// <param name="Hops">The iframes between, innermost first.</param>
internal sealed record Answer(
    JsonElement Value,
    Obstacle? Obstacle,
    Place Place,
    IFrame Frame,
    ImmutableStack<Hop> Hops
)
{
    /// <summary>
    /// A link that matched several elements. It is known only after a failure, or while attempts are observed.
    /// </summary>
    public Ambiguity? Ambiguity { get; init; }
}

/// <summary>An iframe that a query went through: the frame that holds it, and its node there.</summary>
internal sealed record Hop(IFrame Parent, string Node);
