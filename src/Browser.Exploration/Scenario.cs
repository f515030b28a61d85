namespace Fluent.Browser.Exploration;

/// <summary>All that an <see cref="Explorer"/> has been told.</summary>
internal sealed record Scenario(IMultiBrowser Users)
{
    public ImmutableArray<Func<ExplorationRun, Task>> Setups { get; init; } = [];

    public ImmutableArray<Func<ExplorationUser, Task>> Joins { get; init; } = [];

    public ImmutableArray<UserAction> Actions { get; init; } = [];

    public ImmutableArray<Fault> Faults { get; init; } = [];

    public ImmutableArray<Observation> Observations { get; init; } = [];

    public ImmutableArray<Check> AlwaysChecks { get; init; } = [];

    public ImmutableArray<Check> EventualChecks { get; init; } = [];

    public ImmutableArray<Func<PageError, bool>> AllowedErrors { get; init; } = [];

    public bool AllowsEveryError { get; init; }

    public TimeSpan QuietTime { get; init; } = TimeSpan.FromMilliseconds(150);

    public TimeSpan SettleTimeout { get; init; } = TimeSpan.FromSeconds(10);

    public IReadOnlyList<Promise> Promises => [.. Observations.Select(observation => observation.Promise)];

    public Vocabulary Vocabulary =>
        new(Users.Names, [.. Actions.Select(action => (action.Name, action.Weight))], Faults);
}

internal sealed record UserAction(
    string Name,
    Func<ExplorationStep, Task> Act,
    int Weight,
    Func<IBrowser, Task<bool>>? When
);

/// <param name="Read">Gives the rows, or the one text.</param>
internal sealed record Observation(Promise Promise, Func<IBrowser, Task<IReadOnlyList<string>>> Read);

internal sealed record Check(string Name, Func<IMultiBrowser, Task> RunAsync);
