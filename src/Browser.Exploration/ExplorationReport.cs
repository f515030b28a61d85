namespace Fluent.Browser.Exploration;

/// <summary>What a search that found nothing has tried.</summary>
public sealed class ExplorationReport
{
    private readonly string _table;

    internal ExplorationReport(int seed, Tally tally)
    {
        Seed = seed;
        Runs = tally.Runs;
        Steps = tally.Steps;
        _table = $"{tally.ToTable()}\n{tally.UntriedFaults}".TrimEnd();
    }

    /// <summary>What the plans were made from.</summary>
    public int Seed { get; }

    /// <summary>How many runs there were.</summary>
    public int Runs { get; }

    /// <summary>How many steps ran in all of them, without those that were skipped.</summary>
    public int Steps { get; }

    /// <summary>Gives a table of how often each action and fault ran.</summary>
    public override string ToString() => $"Seed {Seed}: {Runs} runs with {Steps} steps broke no promise.\n{_table}";
}
