using System.Collections.Immutable;

namespace Fluent.Browser.Engine;

/// <summary>One try at a query: where it starts this time, and when its command gives up.</summary>
internal sealed record Attempt(Query Query, Place Place, Deadline Deadline)
{
    /// <summary>The query's links, after those that lead to its frame.</summary>
    public ImmutableArray<Link> Links => Place.Frames.AddRange(Query.Links);

    public IWindow Window => Place.Window;

    /// <summary>Bounds an exchange with a page that may never answer.</summary>
    public Task<T> LimitAsync<T>(Func<CancellationToken, Task<T>> exchange, CancellationToken cancellationToken) =>
        Deadline
            .Extended(Deadline.Grace)
            .EnforceAsync(exchange, () => QueryErrors.NoAnswer(Query, Deadline.Elapsed), cancellationToken);
}
