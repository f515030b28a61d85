namespace Fluent.Browser.Engine;

/// <summary>
/// Finds, reads and acts, one try at a time. The runners above it do the waiting, and it never calls them.
/// </summary>
internal interface IQueryEngine
{
    /// <summary>Tries an operation. An obstacle is explained in full once the deadline has passed.</summary>
    /// <param name="wait">How long it may wait for a change, if it can hear of one.</param>
    Task<Answer> TryAsync(Attempt attempt, Operation operation, TimeSpan wait, CancellationToken cancellationToken);

    /// <summary>Tries an action, for a caller that has the session's turn.</summary>
    /// <param name="careful">Whether an earlier try missed.</param>
    Task<ActionResult> TryAsync(
        Attempt attempt,
        ElementAction action,
        bool careful,
        CancellationToken cancellationToken
    );

    /// <summary>Scrolls to an element, and gives the point at which the action would be done.</summary>
    Task<ActionResult> ReachAsync(Attempt attempt, ElementAction.Pointing action, CancellationToken cancellationToken);

    /// <summary>Sends input that is aimed at no element, to the attempt's window.</summary>
    Task SendAsync(Attempt attempt, IReadOnlyList<InputStep> steps, CancellationToken cancellationToken);

    /// <summary>
    /// Lets go of what a <see cref="ElementAction.PickUp"/> holds, when the gesture cannot be finished.
    /// </summary>
    Task LetGoAsync(Attempt attempt);
}

/// <summary>A window that has no page, and so an engine of its own.</summary>
internal interface INativeScreen : IWindow
{
    IQueryEngine Engine { get; }
}

/// <summary>What came of one try at an action.</summary>
/// <param name="Obstacle">What stood in the way, or null once it is done.</param>
/// <param name="Point">Where the pointer went, in the top frame's viewport.</param>
/// <param name="Node">The id of the element, for an action whose effect on it must be checked.</param>
internal sealed record ActionResult(Obstacle? Obstacle, ViewportPoint? Point = null, string? Node = null);
