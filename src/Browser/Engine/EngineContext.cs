namespace Fluent.Browser.Engine;

/// <summary>What a session gives its runners and engines. It lasts across reloads.</summary>
internal sealed class EngineContext(SessionTimeouts timeouts, SecretVault secrets, TimeProvider time)
{
    public SecretVault Secrets => secrets;

    public SelectorStrategies Strategies { get; } = new();

    public ReadinessRules ReadinessRules { get; } = new();

    public AttemptObservers Observers { get; } = new();

    public bool WaitsForBlazor { get; init; }

    public TimeSpan TimeoutOf(Query query) => query.Timeout ?? timeouts.Wait;

    public Deadline StartDeadline(Query query) => new(TimeoutOf(query), time);

    /// <summary>Bounds an exchange with a page that may never answer.</summary>
    public Task<T> LimitAsync<T>(
        Attempt attempt,
        Func<CancellationToken, Task<T>> exchange,
        CancellationToken cancellationToken
    ) =>
        attempt
            .Deadline.Extended(Deadline.Grace)
            .EnforceAsync(exchange, () => QueryErrors.NoAnswer(attempt, secrets), cancellationToken);
}
