using Nito.AsyncEx;

namespace Fluent.Browser.Engine;

/// <summary>Lets a session's actions take turns, and repeats each until it has landed or its deadline passes.</summary>
/// <param name="longestWait">How long one try may wait in the page.</param>
internal sealed class ActionRunner(EngineContext context, CurrentPlace place, Engines engines, TimeSpan longestWait)
{
    private static readonly TimeSpan LongestWaitBetweenTries = TimeSpan.FromMilliseconds(250);

    // A session has one pointer and one keyboard.
    private readonly AsyncLock _turn = new();

    public Task RunAsync(Query query, ElementAction action, CancellationToken cancellationToken) =>
        RunAsync(query, action, null, cancellationToken);

    /// <summary>Picks an element up, and keeps the turn while the caller carries it.</summary>
    /// <param name="carry">
    /// Takes the element's window and the point at which it is held. It must lift the button.
    /// </param>
    public Task CarryAsync(
        Query query,
        Func<IWindow, ViewportPoint, Task> carry,
        CancellationToken cancellationToken
    ) => RunAsync(query, new ElementAction.PickUp(), carry, cancellationToken);

    /// <summary>Runs input that is aimed at no one element, when it is its turn.</summary>
    public async Task InTurnAsync(Func<Task> input, CancellationToken cancellationToken)
    {
        using (await _turn.LockAsync(cancellationToken).ConfigureAwait(false))
        using (await place.Value.Window.HoldFocusAsync(cancellationToken).ConfigureAwait(false))
        {
            await input().ConfigureAwait(false);
        }
    }

    /// <inheritdoc cref="InTurnAsync"/>
    public Task SendAsync(IReadOnlyList<InputStep> steps, CancellationToken cancellationToken) =>
        InTurnAsync(() => SendNowAsync(place.Value.Window, steps, cancellationToken), cancellationToken);

    /// <summary>Sends input that is aimed at no one element, for a caller that has the turn.</summary>
    public Task SendNowAsync(IWindow window, IReadOnlyList<InputStep> steps, CancellationToken cancellationToken)
    {
        var attempt = new Attempt(Query.Root, Place.TopOf(window), context.StartDeadline(Query.Root));
        return steps.Count == 0
            ? Task.CompletedTask
            : engines.For(attempt).SendAsync(attempt, steps, cancellationToken);
    }

    /// <summary>Scrolls to an element and gives a point on it, for a caller that has the turn.</summary>
    public async Task<ViewportPoint> ReachAsync(
        Query query,
        ElementAction.Pointing action,
        CancellationToken cancellationToken
    )
    {
        var reached = await RepeatAsync(query, action, TryAsync, cancellationToken).ConfigureAwait(false);
        return reached.Point!.Value;

        Task<ActionResult> TryAsync(Deadline deadline)
        {
            var attempt = place.Begin(query, deadline);
            return engines.For(attempt).ReachAsync(attempt, action, cancellationToken);
        }
    }

    /// <summary>
    /// Keeps actions back while a window is drawn, since a browser may scale or shift the page for that.
    /// </summary>
    /// <param name="viewportOnly">Whether nothing but the viewport, as it is, will be drawn.</param>
    /// <returns>What to dispose after the drawing, or null where input is safe from it.</returns>
    public async ValueTask<IDisposable?> HoldForDrawingAsync(
        IWindow window,
        bool viewportOnly,
        CancellationToken cancellationToken
    ) =>
        viewportOnly && window.CanCaptureDuringInput
            ? null
            : await _turn.LockAsync(cancellationToken).ConfigureAwait(false);

    private static async Task CarryOrLetGoAsync(IQueryEngine engine, Attempt attempt, Func<Task> carry)
    {
        try
        {
            await carry().ConfigureAwait(false);
        }
        catch
        {
            await engine.LetGoAsync(attempt).ConfigureAwait(false);
            throw;
        }
    }

    private Task<ActionResult> RunAsync(
        Query query,
        ElementAction action,
        Func<IWindow, ViewportPoint, Task>? carry,
        CancellationToken cancellationToken
    )
    {
        var careful = false;
        return RepeatAsync(query, action, TryInTurnAsync, cancellationToken);

        async Task<ActionResult> TryInTurnAsync(Deadline deadline)
        {
            using var turn = await _turn.LockAsync(cancellationToken).ConfigureAwait(false);
            var attempt = place.Begin(query, deadline);
            using var focus = await attempt.Window.HoldFocusAsync(cancellationToken).ConfigureAwait(false);
            var engine = engines.For(attempt);
            var result = await engine.TryAsync(attempt, action, careful, cancellationToken).ConfigureAwait(false);
            careful |= result.Obstacle == Obstacle.Missed;
            if (carry is not null && result is { Obstacle: null, Point: { } held })
            {
                await CarryOrLetGoAsync(engine, attempt, () => carry(attempt.Window, held)).ConfigureAwait(false);
            }

            return result;
        }
    }

    private async Task<ActionResult> RepeatAsync(
        Query query,
        ElementAction action,
        Func<Deadline, Task<ActionResult>> tryOnce,
        CancellationToken cancellationToken
    )
    {
        var deadline = context.StartDeadline(query);
        var check = new Operation.Prepare(action, PreparationStage.Dry);
        var retry = new Retry(deadline);
        while (true)
        {
            await retry.NextAsync(cancellationToken).ConfigureAwait(false);
            var result = await tryOnce(deadline).ConfigureAwait(false);
            if (result.Obstacle is not { } obstacle)
            {
                return result;
            }

            var attempt = place.Begin(query, deadline);
            context.Observers.OnObstacle(attempt, obstacle);
            if (retry.IsLast || obstacle.IsFinal)
            {
                throw QueryErrors.For(attempt, check, obstacle, context.Secrets);
            }

            if (await WaitForChangeAsync(attempt, check, obstacle, cancellationToken).ConfigureAwait(false))
            {
                retry.SkipPause();
            }
        }
    }

    /// <summary>Waits in the page, without the turn, so that another action can make the element ready.</summary>
    /// <returns>False if it came back at once with no news, so that trying again at once would spin.</returns>
    private async Task<bool> WaitForChangeAsync(
        Attempt attempt,
        Operation check,
        Obstacle obstacle,
        CancellationToken cancellationToken
    )
    {
        var wait = attempt.Deadline.Within(
            longestWait < LongestWaitBetweenTries ? longestWait : LongestWaitBetweenTries
        );
        var answer = await engines
            .For(attempt)
            .TryAsync(attempt, check, wait.Limit, cancellationToken)
            .ConfigureAwait(false);
        var hasWaited = wait.Elapsed >= wait.Limit / 2;

        // A dry run does not meet every obstacle, such as a cover over a frame or a refused focus.
        var neverMetIt = obstacle.MissingLink is null && wait.Elapsed < Retry.ShortestPause;
        return hasWaited || (answer.Obstacle is null && !neverMetIt);
    }
}
