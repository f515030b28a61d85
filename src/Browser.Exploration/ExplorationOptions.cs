namespace Fluent.Browser.Exploration;

/// <summary>How long a search goes on, and where it puts what it finds.</summary>
public sealed record ExplorationOptions
{
    internal static readonly TimeSpan UsualBudget = TimeSpan.FromSeconds(20);

    /// <summary>
    /// What the plans are made from. By default it is random, and the same for each attempt at one test.
    /// <c>FLUENT_BROWSER_EXPLORATION_SEED</c> wins over it.
    /// </summary>
    public int? Seed { get; init; }

    /// <summary>
    /// After this time no step starts. The default is 20 s. <c>FLUENT_BROWSER_EXPLORATION_BUDGET</c> wins over it.
    /// </summary>
    public TimeSpan Budget
    {
        get;
        init =>
            field =
                value > TimeSpan.Zero
                    ? value
                    : throw new ArgumentOutOfRangeException(nameof(Budget), value, "It must be more than zero.");
    } = UsualBudget;

    /// <summary>The most runs, unless the budget ends the search first. By default there is no limit.</summary>
    public int? Runs
    {
        get;
        init =>
            field = value is null or > 0
                ? value
                : throw new ArgumentOutOfRangeException(nameof(Runs), value, "It must be 1 or more.");
    }

    /// <summary>The most steps in a plan. Plans have from a third of this up to it. The default is 30.</summary>
    public int MaxSteps
    {
        get;
        init =>
            field =
                value > 0
                    ? value
                    : throw new ArgumentOutOfRangeException(nameof(MaxSteps), value, "It must be 1 or more.");
    } = 30;

    /// <summary>
    /// How long to look for a shorter plan that fails. Replays of the result may follow. The default is 30 s, and zero
    /// reports a failure as it was found.
    /// </summary>
    public TimeSpan ShrinkBudget
    {
        get;
        init =>
            field =
                value >= TimeSpan.Zero
                    ? value
                    : throw new ArgumentOutOfRangeException(nameof(ShrinkBudget), value, "It cannot be negative.");
    } = TimeSpan.FromSeconds(30);

    /// <summary>
    /// Where a failure's plan and trace go. No file there is replaced. By default it is <c>exploration</c> in a suite's
    /// results folder, or else in <c>TestResults</c>.
    /// </summary>
    public string? Folder
    {
        get;
        init => field = value is null ? null : Path.GetFullPath(value);
    }
}
