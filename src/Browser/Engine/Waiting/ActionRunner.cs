using Nito.Disposables;

namespace Fluent.Browser.Engine;

/// <summary>Lets a session's actions take turns, and repeats each until it has landed or its deadline passes.</summary>
/// <param name="longestWait">How long one try may wait in the page.</param>
internal sealed class ActionRunner(EngineContext context, CurrentPlace place, Engines engines, TimeSpan longestWait)
{
    private static readonly TimeSpan LongestWaitBetweenTries = TimeSpan.FromMilliseconds(250);

    private readonly ActionTurn _turn = new();

    /// <summary>Starts the deadline for all the waits of one command. Input does not count against it.</summary>
    public Deadline StartDeadline(Query query) => context.StartActionDeadline(query);

    /// <summary>The deadline for another of that command's elements, which may have a time-out of its own.</summary>
    public Deadline Share(Deadline deadline, Query query) => deadline.WithLimit(context.TimeoutOf(query));

    public Task<ActionResult> RunAsync(Query query, ElementAction action, CancellationToken cancellationToken) =>
        RunAsync(query, action, StartDeadline(query), cancellationToken);

    public Task<ActionResult> RunAsync(
        Query query,
        ElementAction action,
        Deadline deadline,
        CancellationToken cancellationToken
    ) => RunAsync(query, action, null, deadline, cancellationToken);

    /// <summary>Picks an element up, and keeps the turn while the caller carries it.</summary>
    /// <param name="carry">
    /// Takes the element's window and the point at which it is held. It must lift the button.
    /// </param>
    public Task CarryAsync(
        Query query,
        Func<IWindow, ViewportPoint, Task> carry,
        Deadline deadline,
        CancellationToken cancellationToken
    ) => RunAsync(query, new ElementAction.PickUp(), carry, deadline, cancellationToken);

    /// <summary>Runs input that is aimed at no one element, when it is its turn.</summary>
    public async Task InTurnAsync(Func<Task> input, CancellationToken cancellationToken)
    {
        using (await TakeTurnAsync(Query.Root, StartDeadline(Query.Root), cancellationToken).ConfigureAwait(false))
        using (await HoldFocusAsync(place.Value.Window, cancellationToken).ConfigureAwait(false))
        {
            await input().ConfigureAwait(false);
        }
    }

    /// <inheritdoc cref="InTurnAsync"/>
    public Task SendAsync(IReadOnlyList<InputStep> steps, CancellationToken cancellationToken) =>
        InTurnAsync(() => SendNowAsync(place.Value.Window, steps, cancellationToken), cancellationToken);

    /// <summary>
    /// Runs input that only a driver knows how to send, when it is its turn, and gives the page its own.
    /// </summary>
    public Task SendUnaimedAsync(
        IWindow window,
        Func<CancellationToken, Task> send,
        CancellationToken cancellationToken
    )
    {
        return InTurnAsync(SendAsync, cancellationToken);

        Task SendAsync()
        {
            var attempt = new Attempt(Query.Root, Place.TopOf(window), context.StartDeadline(Query.Root));
            return new InputPacer(context, attempt, window.Top).SendAsync(send, cancellationToken);
        }
    }

    /// <summary>Sends input that is aimed at no one element, for a caller that has the turn.</summary>
    public async Task SendNowAsync(IWindow window, IReadOnlyList<InputStep> steps, CancellationToken cancellationToken)
    {
        if (steps.Count == 0)
        {
            return;
        }

        var attempt = new Attempt(Query.Root, Place.TopOf(window), context.StartDeadline(Query.Root));
        using (context.ActionTime.Pause())
        {
            await engines.For(attempt).SendAsync(attempt, steps, cancellationToken).ConfigureAwait(false);
        }

        _turn.NoteAnswer();
    }

    /// <summary>Tries once to scroll to an element and find a point on it, for a caller that has the turn.</summary>
    public Task<ActionResult> TryReachAsync(
        Query query,
        ElementAction.Pointing action,
        Deadline deadline,
        CancellationToken cancellationToken
    )
    {
        var attempt = place.Begin(query, deadline);
        return engines.For(attempt).ReachAsync(attempt, action, cancellationToken);
    }

    /// <summary>
    /// Waits for a point on an element, for a caller that must keep the turn since it holds something.
    /// </summary>
    public async Task<ViewportPoint> ReachAsync(
        Query query,
        ElementAction.Pointing action,
        Deadline deadline,
        CancellationToken cancellationToken
    )
    {
        var reached = await RepeatAsync(query, action, TryAsync, deadline, cancellationToken).ConfigureAwait(false);
        return reached.Point!.Value;

        Task<ActionResult> TryAsync() => TryReachAsync(query, action, deadline, cancellationToken);
    }

    /// <summary>
    /// Waits for a point on an element without the turn, and then runs input in the turn that found it.
    /// </summary>
    public Task OnceReachedAsync(
        Query query,
        Func<ViewportPoint, Task> input,
        Deadline deadline,
        CancellationToken cancellationToken
    )
    {
        var hover = new ElementAction.Hover();
        return RepeatAsync(query, hover, TryInTurnAsync, deadline, cancellationToken);

        async Task<ActionResult> TryInTurnAsync()
        {
            using var turn = await TakeTurnAsync(query, deadline, cancellationToken).ConfigureAwait(false);
            using var focus = await HoldFocusAsync(place.Value.Window, cancellationToken).ConfigureAwait(false);
            var attempt = place.Begin(query, deadline) with { Overlays = context.Overlays.Active };
            var result = await engines.For(attempt).ReachAsync(attempt, hover, cancellationToken).ConfigureAwait(false);
            if (result.Obstacle is null)
            {
                await input(result.Point!.Value).ConfigureAwait(false);
            }

            return result;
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
    )
    {
        if (viewportOnly && window.CanCaptureDuringInput)
        {
            return null;
        }

        var turn = await _turn.TakeAsync(cancellationToken).ConfigureAwait(false);
        return CollectionDisposable.Create(context.ActionTime.Pause(), turn);
    }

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

    /// <summary>An app has no page that could be stuck, and its gestures take as long as they take.</summary>
    private Task<IDisposable> TakeTurnAsync(Query query, Deadline deadline, CancellationToken cancellationToken) =>
        place.Value.Window is INativeScreen
            ? _turn.TakeAsync(cancellationToken)
            : _turn.TakeAsync(query, deadline, cancellationToken);

    /// <summary>Where users take turns at the active window, this queues behind another's input.</summary>
    private async ValueTask<IDisposable?> HoldFocusAsync(IWindow window, CancellationToken cancellationToken)
    {
        using (context.ActionTime.Pause())
        {
            return await window.HoldFocusAsync(cancellationToken).ConfigureAwait(false);
        }
    }

    /// <param name="isFirst">Later tries are a part of the wait, which an observer must not lengthen.</param>
    private async ValueTask AnnounceAsync(Attempt attempt, bool isFirst, CancellationToken cancellationToken)
    {
        if (context.Observers.IsEmpty)
        {
            return;
        }

        using (isFirst ? context.ActionTime.Pause() : null)
        {
            await context.Observers.BeforeActionAsync(attempt, cancellationToken).ConfigureAwait(false);
        }
    }

    private Task<ActionResult> RunAsync(
        Query query,
        ElementAction action,
        Func<IWindow, ViewportPoint, Task>? carry,
        Deadline deadline,
        CancellationToken cancellationToken
    )
    {
        var careful = false;
        var tries = 0;
        return RepeatAsync(query, action, TryInTurnAsync, deadline, cancellationToken);

        async Task<ActionResult> TryInTurnAsync()
        {
            using var turn = await TakeTurnAsync(query, deadline, cancellationToken).ConfigureAwait(false);
            var attempt = place.Begin(query, deadline) with { Overlays = context.Overlays.Active };
            await AnnounceAsync(attempt, isFirst: tries++ == 0, cancellationToken).ConfigureAwait(false);
            using var focus = await HoldFocusAsync(attempt.Window, cancellationToken).ConfigureAwait(false);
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
        Func<Task<ActionResult>> tryOnce,
        Deadline deadline,
        CancellationToken cancellationToken
    )
    {
        var check = new Operation.Prepare(action, PreparationStage.Dry);
        var retry = new Retry(deadline);
        var dismissals = 0;
        while (true)
        {
            await retry.NextAsync(cancellationToken).ConfigureAwait(false);
            var result = await tryOnce().ConfigureAwait(false);
            _turn.NoteAnswer();
            while (result.Obstacle?.Overlay is { } overlay)
            {
                await context
                    .Overlays.DismissAsync(overlay, dismissals++, place.Begin(query, deadline), cancellationToken)
                    .ConfigureAwait(false);
                result = await tryOnce().ConfigureAwait(false);
            }

            if (result.Obstacle is not { } obstacle)
            {
                return result;
            }

            var attempt = place.Begin(query, deadline);
            context.Observers.OnObstacle(attempt, obstacle);
            if (retry.IsLast || obstacle.IsFinal)
            {
                throw QueryErrors.For(attempt, check, obstacle);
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
            .TryAsync(attempt with { Overlays = context.Overlays.Active }, check, wait.Limit, cancellationToken)
            .ConfigureAwait(false);
        var hasWaited = wait.IsHalfSpent;

        // A dry run does not meet every obstacle, such as a cover over a frame or a refused focus.
        var neverMetIt = obstacle.MissingLink is null && wait.Elapsed < Retry.ShortestPause;
        return hasWaited || (answer.Obstacle is null && !neverMetIt);
    }
}
