namespace Fluent.Browser.Exploration;

internal enum StepResult
{
    Ran,

    /// <summary>Its condition did not hold, it had nothing to choose from, or its user was away.</summary>
    Skipped,

    /// <summary>It began, and gave up waiting for an element, or for a server that a fault kept away.</summary>
    GaveUp,
}

/// <param name="Step">With the choices that it made.</param>
/// <param name="Reason">Why it gave up.</param>
internal sealed record StepOutcome(PlanStep Step, StepResult Result, string? Reason = null);

/// <summary>What came of one run.</summary>
/// <param name="Violations">None if it passed. The first is the one to report.</param>
internal sealed record Outcome(IReadOnlyList<StepOutcome> Steps, IReadOnlyList<Violation> Violations)
{
    /// <summary>The steps that did something, as they did it.</summary>
    public Plan Played =>
        field ??= new(Steps.Where(step => step.Result != StepResult.Skipped).Select(step => step.Step));

    /// <summary>The names of the promises for which something was shown.</summary>
    public IReadOnlyList<string> Tested { get; init; } = [];

    /// <summary>Whether it came as far as a newcomer's joining.</summary>
    public bool HadNewcomer { get; init; }

    /// <summary>The temporary file of its trace.</summary>
    public string TracePath { get; init; } = "";

    /// <summary>The same failure as an earlier run's, or null.</summary>
    public Violation? Repeats(Violation earlier) =>
        Violations.FirstOrDefault(violation => violation.Identity == earlier.Identity);
}
