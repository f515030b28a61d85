namespace Fluent.Browser.Engine;

/// <summary>What a session gives its runners and engines. It lasts across reloads.</summary>
internal sealed class EngineContext(SessionTimeouts timeouts, TimeProvider time)
{
    public SelectorStrategies Strategies { get; init; } = new("data-testid");

    public Overlays Overlays { get; } = new();

    public ReadinessRules ReadinessRules { get; private init; } = new();

    public AttemptObservers Observers { get; } = new();

    public bool WaitsForBlazor { get; init; }

    public bool IsStrict { get; init; }

    /// <summary>
    /// The clock of actions' deadlines. It stands still while the session sends input, so that neither an action's own
    /// input nor the input that it queues behind uses up its time.
    /// </summary>
    public PausableTime ActionTime { get; } = new(time);

    /// <summary>Hears the address of each top page that is first asked something, and of the one before it.</summary>
    public Action<string>? OnVisit { get; set; }

    /// <summary>One for another tab of the same user, which finds elements in the same way.</summary>
    public EngineContext ForTab() =>
        new(timeouts, time)
        {
            Strategies = Strategies,
            ReadinessRules = ReadinessRules,
            WaitsForBlazor = WaitsForBlazor,
            IsStrict = IsStrict,
        };

    public TimeSpan TimeoutOf(Query query) => query.Timeout ?? timeouts.Wait;

    public Deadline StartDeadline(Query query) => new(TimeoutOf(query), time);

    public Deadline StartActionDeadline(Query query) => new(TimeoutOf(query), ActionTime);
}
