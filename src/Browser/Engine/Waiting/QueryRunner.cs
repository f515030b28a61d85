using System.Runtime.CompilerServices;

namespace Fluent.Browser.Engine;

/// <summary>Repeats an operation on a query until nothing stands in its way, or its deadline passes.</summary>
/// <param name="longestWait">How long one try may wait in the page.</param>
internal sealed class QueryRunner(EngineContext context, CurrentPlace place, Engines engines, TimeSpan longestWait)
{
    private static readonly TimeSpan LongestWaitWithFocus = TimeSpan.FromMilliseconds(100);

    /// <exception cref="WaitTimeoutException">
    /// Something still stood in the way when the query's time-out ended.
    /// </exception>
    public Task<Answer> RunAsync(Query query, Operation operation, CancellationToken cancellationToken) =>
        RunAsync(query, operation, context.StartDeadline(query), cancellationToken);

    /// <summary>Runs one of a command's several waits, which share a deadline.</summary>
    public async Task<Answer> RunAsync(
        Query query,
        Operation operation,
        Deadline deadline,
        CancellationToken cancellationToken
    )
    {
        var answer = await WaitAsync(query, operation, deadline, cancellationToken).ConfigureAwait(false);
        return answer.Obstacle is null
            ? answer
            : throw QueryErrors.For(place.Begin(query, deadline), operation, answer.Obstacle);
    }

    /// <summary>Gives the last try's answer, which has an obstacle if the deadline passed.</summary>
    public async Task<Answer> WaitAsync(
        Query query,
        Operation operation,
        Deadline deadline,
        CancellationToken cancellationToken
    )
    {
        var retry = new Retry(deadline);
        Answer? answer = null;
        var dismissals = 0;
        while (
            answer is null or { Obstacle.IsFinal: false }
            && await retry.NextAsync(cancellationToken).ConfigureAwait(false)
        )
        {
            var attempt = place.Begin(query, deadline) with
            {
                Overlays = operation.Waits ? context.Overlays.Active : [],
            };
            (answer, var slice) = await TryAsync(attempt, operation, cancellationToken).ConfigureAwait(false);
            while (answer.Obstacle?.Overlay is { } overlay)
            {
                await context
                    .Overlays.DismissAsync(overlay, dismissals++, attempt, cancellationToken)
                    .ConfigureAwait(false);
                (answer, slice) = await TryAsync(attempt, operation, cancellationToken).ConfigureAwait(false);
            }

            // An app, and a page whose timers were replaced, cannot wait, and answer at once.
            var hasWaited = slice.IsHalfSpent || slice.Elapsed >= ChainFollower.LongestWaitInFrame / 2;
            if (hasWaited)
            {
                retry.SkipPause();
            }
        }

        return answer!;
    }

    /// <summary>Reads a fact of a window's top page.</summary>
    public async Task<JsonElement> ReadPageAsync(IWindow window, PageFact fact, CancellationToken cancellationToken) =>
        (
            await RunAsync(
                    Query.Root with
                    {
                        Origin = Place.TopOf(window),
                    },
                    new Operation.ReadPage(fact),
                    cancellationToken
                )
                .ConfigureAwait(false)
        ).Value;

    /// <summary>
    /// For a command that does not go through the page script: waits for an enhanced navigation in a window.
    /// </summary>
    public Task UntilPageIsCurrentAsync(IWindow window, CancellationToken cancellationToken) =>
        engines.Page.HasMetBlazor ? ReadPageAsync(window, PageFact.Url, cancellationToken) : Task.CompletedTask;

    /// <summary>Gives what is read now, and again whenever it changes, until the deadline.</summary>
    /// <param name="all">Whether to read every match and not only the first.</param>
    /// <returns>JSON arrays, with a value for each element: empty while nothing matches.</returns>
    public async IAsyncEnumerable<JsonElement> WatchAsync(
        Query query,
        Reading reading,
        bool all,
        Deadline deadline,
        [EnumeratorCancellation] CancellationToken cancellationToken
    )
    {
        int? stamp = null;
        var retry = new Retry(deadline);
        while (await retry.NextAsync(cancellationToken).ConfigureAwait(false))
        {
            var answer = await WaitAsync(query, new Operation.Watch(reading, all, stamp), deadline, cancellationToken)
                .ConfigureAwait(false);
            if (answer.Obstacle is not null)
            {
                yield break;
            }

            yield return answer.Value.GetProperty("values");
            stamp = answer.Value.GetProperty("stamp").GetInt32();
            retry.SkipPause();
        }
    }

    /// <summary>
    /// Says, in indented lines, which link finds nothing or several. It gives null if there is no such link.
    /// </summary>
    public async Task<string?> ExplainAsync(Query query, CancellationToken cancellationToken)
    {
        var attempt = place.Begin(query, new Deadline(TimeSpan.Zero));
        var answer = await engines
            .For(attempt)
            .TryAsync(attempt, new Operation.Read(Reading.Existing), TimeSpan.Zero, cancellationToken)
            .ConfigureAwait(false);
        string?[] parts =
        [
            answer.Obstacle is { MissingLink: not null } obstacle
                ? QueryErrors.ExplainMissing(attempt.Links, obstacle)
                : null,
            answer.Ambiguity is { } ambiguity ? $"  {ambiguity}" : null,
        ];
        return string.Join('\n', parts.OfType<string>()) is { Length: > 0 } lines ? lines : null;
    }

    private static bool SelectsByFocus(Query query) =>
        query.Links.Any(link =>
            link is SelectorLink selector && selector.Value.Contains(":focus", StringComparison.Ordinal)
        );

    /// <returns>The answer, and the time that it was allowed.</returns>
    private async Task<(Answer Answer, Deadline Slice)> TryAsync(
        Attempt attempt,
        Operation operation,
        CancellationToken cancellationToken
    )
    {
        // Where users take turns at the active window, :focus matches in that one alone.
        using var focus = SelectsByFocus(attempt.Query)
            ? await attempt.Window.HoldFocusAsync(cancellationToken).ConfigureAwait(false)
            : null;
        var slice = attempt.Deadline.Within(focus is null ? longestWait : LongestWaitWithFocus);
        var answer = await engines
            .For(attempt)
            .TryAsync(attempt, operation, slice.Limit, cancellationToken)
            .ConfigureAwait(false);
        Report(attempt, answer);
        return (answer, slice);
    }

    private void Report(Attempt attempt, Answer answer)
    {
        if (answer.Obstacle is { } obstacle)
        {
            context.Observers.OnObstacle(attempt, obstacle);
        }
        else
        {
            context.Observers.OnResolved(attempt, answer);
        }
    }
}
