namespace Fluent.Browser.Engine;

/// <summary>What a session gives its runners and engines. It lasts across reloads.</summary>
internal sealed class EngineContext(SessionTimeouts timeouts, TimeProvider time)
{
    public SelectorStrategies Strategies { get; } = new();

    public ReadinessRules ReadinessRules { get; } = new();

    public AttemptObservers Observers { get; } = new();

    public bool WaitsForBlazor { get; init; }

    /// <summary>
    /// The clock of actions' deadlines. It stands still while the session sends input, so that neither an action's own
    /// input nor the input that it queues behind uses up its time.
    /// </summary>
    public PausableTime ActionTime { get; } = new(time);

    /// <summary>Hears the address of each top page that is first asked something, and of the one before it.</summary>
    public Action<string>? OnVisit { get; set; }

    public TimeSpan TimeoutOf(Query query) => query.Timeout ?? timeouts.Wait;

    public Deadline StartDeadline(Query query) => new(TimeoutOf(query), time);

    public Deadline StartActionDeadline(Query query) => new(TimeoutOf(query), ActionTime);
}
