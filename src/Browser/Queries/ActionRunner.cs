using Nito.AsyncEx;

namespace Fluent.Browser.Queries;

/// <summary>Does an action safely: prepare the element and guard it, send trusted input, confirm that it landed, and otherwise try again.</summary>
internal sealed class ActionRunner(QueryRunner queries)
{
    private static readonly TimeSpan LongestWaitBetweenTries = TimeSpan.FromMilliseconds(250);

    // A session has one pointer and one keyboard.
    private readonly AsyncLock _turn = new();

    public async Task RunAsync(Query query, ElementAction action, CancellationToken cancellationToken)
    {
        var deadline = new Deadline(queries.TimeoutOf(query));
        var careful = false;
        await RepeatAsync(query, action, deadline, TakeTurnAsync, cancellationToken).ConfigureAwait(false);

        async Task<Obstacle?> TakeTurnAsync()
        {
            using (await _turn.LockAsync(cancellationToken).ConfigureAwait(false))
            using (await (query.Origin ?? queries.Place).Window.HoldFocusAsync(cancellationToken).ConfigureAwait(false))
            {
                var obstacle = await queries.EngineOf(query).TryAsync(query, action, careful, deadline, cancellationToken).ConfigureAwait(false);
                careful |= ReferenceEquals(obstacle, Obstacle.Missed);
                return obstacle;
            }
        }
    }

    /// <summary>Runs input that is aimed at no one element, when it is its turn.</summary>
    public async Task InTurnAsync(Func<Task> input, CancellationToken cancellationToken)
    {
        using (await _turn.LockAsync(cancellationToken).ConfigureAwait(false))
        using (await queries.Place.Window.HoldFocusAsync(cancellationToken).ConfigureAwait(false))
        {
            await input().ConfigureAwait(false);
        }
    }

    /// <inheritdoc cref="InTurnAsync"/>
    public Task SendAsync(IReadOnlyList<InputStep> steps, CancellationToken cancellationToken) => InTurnAsync(
        async () =>
        {
            var pacer = PacerFor(queries.Place.Window);
            await pacer.SendAsync(steps, cancellationToken).ConfigureAwait(false);
            await pacer.GiveTurnAsync(cancellationToken).ConfigureAwait(false);
        },
        cancellationToken);

    /// <summary>Sends input that is aimed at no one element, for a caller that has the turn.</summary>
    public InputPacer PacerFor(IWindow window) => new(queries, Query.Root, window, window.Top, new Deadline(queries.TimeoutOf(Query.Root)));

    /// <summary>Keeps actions back while a window is drawn, since a browser may scale or shift the page for that.</summary>
    /// <param name="viewportOnly">Whether nothing but the viewport, as it is, will be drawn.</param>
    /// <returns>What to dispose after the drawing, or null where input is safe from it.</returns>
    public async ValueTask<IDisposable?> HoldForDrawingAsync(IWindow window, bool viewportOnly, CancellationToken cancellationToken) =>
        viewportOnly && window.CanCaptureDuringInput ? null : await _turn.LockAsync(cancellationToken).ConfigureAwait(false);

    /// <summary>Waits until a preparation would succeed, and changes nothing.</summary>
    public Task WaitUntilReachableAsync(Query query, string kind, CancellationToken cancellationToken) =>
        queries.RunAsync(query, ElementAction.Pointer(kind, _ => []).Preparation("dry"), cancellationToken);

    /// <summary>Scrolls to an element and gives a point on it, for a caller that has the turn.</summary>
    public async Task<ViewportPoint> ReachAsync(Query query, string kind, CancellationToken cancellationToken)
    {
        var (action, deadline) = (ElementAction.Pointer(kind, _ => []), new Deadline(queries.TimeoutOf(query)));
        ReadyElement? ready = null;
        await RepeatAsync(
            query,
            action,
            deadline,
            async () => (ready = await ReadyElement.PrepareAsync(queries, query, action, null, careful: false, deadline, cancellationToken).ConfigureAwait(false)).Answer.Obstacle,
            cancellationToken).ConfigureAwait(false);
        return ready!.Point!.Value;
    }

    private async Task RepeatAsync(Query query, ElementAction action, Deadline deadline, Func<Task<Obstacle?>> attempt, CancellationToken cancellationToken)
    {
        while (true)
        {
            var isLast = deadline.HasExpired;
            if (await attempt().ConfigureAwait(false) is not { } obstacle)
            {
                return;
            }

            var check = action.Preparation("dry");
            if (isLast || obstacle.IsFinal)
            {
                throw queries.Failure(query, check, obstacle, deadline);
            }

            // Without the turn, so that another action can make the element ready.
            var wait = new Deadline(deadline.Slice(queries.LongestWait < LongestWaitBetweenTries ? queries.LongestWait : LongestWaitBetweenTries));
            var answer = await queries.TryAsync(query, check, wait.Limit, deadline, cancellationToken).ConfigureAwait(false);

            // A dry run does not meet every obstacle (a cover over a frame, a refused focus), and a page with no timers cannot wait.
            if (wait.Elapsed < wait.Limit / 2 && (answer.Obstacle is not null || (obstacle.MissingLink is null && wait.Elapsed < Polling.ShortestPause)))
            {
                await Polling.PauseAsync(deadline, cancellationToken).ConfigureAwait(false);
            }
        }
    }
}
