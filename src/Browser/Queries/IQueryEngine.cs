namespace Fluent.Browser.Queries;

/// <summary>Finds, reads and acts on a query, one try at a time. The waiting and the errors are above it, and the same for every engine.</summary>
internal interface IQueryEngine
{
    /// <summary>Tries an operation. An obstacle is explained once the deadline has passed.</summary>
    /// <param name="wait">How long it may wait for a change, if it can hear of one.</param>
    Task<Answer> TryAsync(Query query, Operation operation, TimeSpan wait, Deadline deadline, CancellationToken cancellationToken);

    /// <summary>Tries an action, for a caller that has the session's turn.</summary>
    /// <param name="careful">Whether an earlier try missed.</param>
    /// <returns>What stood in the way, or null once it is done.</returns>
    Task<Obstacle?> TryAsync(Query query, ElementAction action, bool careful, Deadline deadline, CancellationToken cancellationToken);
}

/// <summary>A window that has no page, and so no page script.</summary>
internal interface INativeScreen : IWindow
{
    IQueryEngine EngineFor(QueryRunner queries);
}
