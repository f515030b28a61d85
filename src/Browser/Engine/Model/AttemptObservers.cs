namespace Fluent.Browser.Engine;

/// <summary>
/// Hears how each try at a query goes. It is called in the middle of the try, so it must neither block nor throw.
/// </summary>
internal interface IAttemptObserver
{
    /// <summary>An action is about to be tried, and has not aimed yet. This member alone is waited for.</summary>
    Task BeforeActionAsync(Attempt attempt, CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>The chain was followed, and nothing stood in the way.</summary>
    void OnResolved(Attempt attempt, Answer answer);

    void OnObstacle(Attempt attempt, Obstacle obstacle);

    void OnInputSent(Attempt attempt, IReadOnlyList<InputStep> steps);

    /// <summary>A guard has said whether the input reached its element.</summary>
    void OnVerdict(Attempt attempt, bool landed);
}

/// <summary>A session's observers, as one.</summary>
internal sealed class AttemptObservers : IAttemptObserver
{
    private readonly Registrations<IAttemptObserver> _observers = new();

    public bool IsEmpty => _observers.Entries.IsEmpty;

    public IDisposable Add(IAttemptObserver observer) => _observers.Add(observer);

    public Task BeforeActionAsync(Attempt attempt, CancellationToken cancellationToken) =>
        Task.WhenAll(
            _observers.Entries.Select(observer => observer.Value.BeforeActionAsync(attempt, cancellationToken))
        );

    public void OnResolved(Attempt attempt, Answer answer)
    {
        foreach (var observer in _observers.Entries)
        {
            observer.Value.OnResolved(attempt, answer);
        }
    }

    public void OnObstacle(Attempt attempt, Obstacle obstacle)
    {
        foreach (var observer in _observers.Entries)
        {
            observer.Value.OnObstacle(attempt, obstacle);
        }
    }

    public void OnInputSent(Attempt attempt, IReadOnlyList<InputStep> steps)
    {
        foreach (var observer in _observers.Entries)
        {
            observer.Value.OnInputSent(attempt, steps);
        }
    }

    public void OnVerdict(Attempt attempt, bool landed)
    {
        foreach (var observer in _observers.Entries)
        {
            observer.Value.OnVerdict(attempt, landed);
        }
    }
}
