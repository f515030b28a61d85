using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Fluent.Browser.Secrets;

namespace Fluent.Browser.Queries;

/// <summary>Runs operations on queries: through frames, across navigations, and until a deadline.</summary>
internal sealed class QueryRunner(IDriver driver, SessionTimeouts timeouts, SecretVault secrets, SelectorStrategies strategies, ReadinessRules rules, bool waitsForBlazor)
{
    private const int StepsInAClick = 8;
    private static readonly TimeSpan AllowancePerStep = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan LongestWaitWithFocus = TimeSpan.FromMilliseconds(100);

    /// <summary>Where chains start: the window and frame that were last switched to.</summary>
    public Place Place { get; set; } = Place.TopOf(driver.FirstWindow);

    public TimeSpan LongestWait => driver.LongestWait;

    private PageScriptEngine PageScript => field ??= new(this, secrets, strategies, rules, waitsForBlazor);

    public TimeSpan TimeoutOf(Query query) => query.Timeout ?? timeouts.Wait;

    /// <summary>The query's links, after those that lead to its frame.</summary>
    public ImmutableArray<Link> LinksOf(Query query) => (query.Origin ?? Place).Frames.AddRange(query.Links);

    /// <summary>Repeats an operation until nothing stands in its way.</summary>
    /// <exception cref="WaitTimeoutException">Something still did when the query's time-out ended.</exception>
    public Task<Answer> RunAsync(Query query, Operation operation, CancellationToken cancellationToken) =>
        RunAsync(query, operation, new Deadline(TimeoutOf(query)), cancellationToken);

    /// <inheritdoc cref="RunAsync(Query, Operation, CancellationToken)"/>
    public async Task<Answer> RunAsync(Query query, Operation operation, Deadline deadline, CancellationToken cancellationToken)
    {
        var answer = await WaitAsync(query, operation, deadline, cancellationToken).ConfigureAwait(false);
        return answer.Obstacle is null ? answer : throw Failure(query, operation, answer.Obstacle, deadline);
    }

    /// <summary>Repeats an operation until nothing stands in its way, or gives the last obstacle.</summary>
    public async Task<Answer> WaitAsync(Query query, Operation operation, Deadline deadline, CancellationToken cancellationToken)
    {
        while (true)
        {
            var isLast = deadline.HasExpired;

            // Where users take turns at the active window, :focus matches in that one alone.
            var focus = query.Links.Any(link => link.Value?.Contains(":focus", StringComparison.Ordinal) == true)
                ? await (query.Origin ?? Place).Window.HoldFocusAsync(cancellationToken).ConfigureAwait(false)
                : null;
            var slice = new Deadline(deadline.Slice(focus is null ? driver.LongestWait : LongestWaitWithFocus));
            Answer answer;
            using (focus)
            {
                answer = await TryAsync(query, operation, slice.Limit, deadline, cancellationToken).ConfigureAwait(false);
            }

            if (isLast || answer.Obstacle is null or { IsFinal: true })
            {
                return answer;
            }

            // A page whose timers were replaced cannot wait, and answers at once.
            if (slice.Elapsed < slice.Limit / 2 && slice.Elapsed < PageScriptEngine.LongestWaitInFrame / 2)
            {
                await Polling.PauseAsync(deadline, cancellationToken).ConfigureAwait(false);
            }
        }
    }

    /// <summary>For a command that does not go through the page script: waits for an enhanced navigation in a window.</summary>
    public Task UntilPageIsCurrentAsync(IWindow window, CancellationToken cancellationToken) =>
        PageScript.HasMetBlazor ? ReadPageAsync(window, "url", cancellationToken) : Task.CompletedTask;

    /// <summary>Reads one of the page facts in PageScript/readers.js from a window's top page.</summary>
    public async Task<JsonElement> ReadPageAsync(IWindow window, string fact, CancellationToken cancellationToken) =>
        (await RunAsync(Query.Root with { Origin = Place.TopOf(window) }, Operation.PageFact(fact), cancellationToken).ConfigureAwait(false)).Value;

    /// <summary>Gives what is read now, and again whenever it changes, until the deadline.</summary>
    /// <param name="all">Whether to read every match and not only the first.</param>
    /// <returns>JSON arrays, with a value for each element: empty while nothing matches.</returns>
    public async IAsyncEnumerable<JsonElement> WatchAsync(Query query, Reading reading, bool all, Deadline deadline, [EnumeratorCancellation] CancellationToken cancellationToken)
    {
        for (int? stamp = null; ;)
        {
            var isLast = deadline.HasExpired;
            var answer = await WaitAsync(query, Operation.Watch(reading, all, stamp), deadline, cancellationToken).ConfigureAwait(false);
            if (answer.Obstacle is not null)
            {
                yield break;
            }

            yield return answer.Value.GetProperty("values");
            if (isLast)
            {
                yield break;
            }

            stamp = answer.Value.GetProperty("stamp").GetInt32();
        }
    }

    /// <summary>Says which link finds nothing and what nearly matched, or null if the query finds something.</summary>
    public async Task<string?> ExplainMissingAsync(Query query, CancellationToken cancellationToken)
    {
        var answer = await TryAsync(query, Operation.Read(Reading.Existing), TimeSpan.Zero, new Deadline(TimeSpan.Zero), cancellationToken).ConfigureAwait(false);
        return answer.Obstacle is { MissingLink: not null } obstacle ? secrets.Mask(QueryErrors.ExplainMissing(LinksOf(query), obstacle)) : null;
    }

    /// <summary>Tries an operation once, letting the page wait up to <paramref name="wait"/>. An obstacle is explained once the deadline has passed.</summary>
    public Task<Answer> TryAsync(Query query, Operation operation, TimeSpan wait, Deadline deadline, CancellationToken cancellationToken) =>
        EngineOf(query).TryAsync(query, operation, wait, deadline, cancellationToken);

    /// <summary>The page script, unless the query starts on the screen of a native app.</summary>
    public IQueryEngine EngineOf(Query query) => (query.Origin ?? Place).Window is INativeScreen screen ? screen.EngineFor(this) : PageScript;

    /// <summary>Bounds an exchange with a page that may never answer.</summary>
    public Task<T> LimitAsync<T>(Query query, Deadline deadline, Func<CancellationToken, Task<T>> exchange, CancellationToken cancellationToken) =>
        Deadline.LimitAsync(deadline.Remaining + Polling.Grace, exchange, () => NoAnswer(query, deadline), cancellationToken);

    /// <summary>Sends input to a page that may never take it.</summary>
    public Task SendInputAsync(Query query, IWindow window, IReadOnlyList<InputStep> steps, Deadline deadline, CancellationToken cancellationToken)
    {
        // Long input is slow without the page being stuck.
        var allowance = steps.Aggregate(AllowancePerStep * Math.Max(0, steps.Count - StepsInAClick), (sum, step) => sum + step.Duration);
        return steps.Count == 0
            ? Task.CompletedTask
            : Deadline.LimitAsync(deadline.Remaining + allowance + Polling.Grace, token => window.SendInputAsync(steps, token), () => NoAnswer(query, deadline), cancellationToken);
    }

    public BrowserException Failure(Query query, Operation operation, Obstacle obstacle, Deadline deadline) =>
        QueryErrors.For(LinksOf(query), operation, obstacle, deadline.Limit, secrets);

    private WaitTimeoutException NoAnswer(Query query, Deadline deadline) => new(secrets.Mask(QueryErrors.NoAnswer(query, deadline.Elapsed)));
}
