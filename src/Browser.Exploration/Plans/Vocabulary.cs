namespace Fluent.Browser.Exploration;

/// <summary>What plans are made of.</summary>
internal sealed record Vocabulary(
    IReadOnlyList<string> Users,
    IReadOnlyList<(string Name, int Weight)> Actions,
    IReadOnlyList<Fault> Faults
)
{
    public Fault FaultOf(PlanStep step) => Faults.First(fault => fault.Name == step.Name);

    /// <summary>A line for each step, with the users' names in a column.</summary>
    public IReadOnlyList<string> Describe(Plan plan)
    {
        var width = plan.Steps.Select(step => step.User.Length).DefaultIfEmpty().Max();
        return [.. plan.Steps.Select(step => $"{step.User.PadRight(width)}  {Describe(step)}")];
    }

    /// <summary>What follows the user's name.</summary>
    public string Describe(PlanStep step)
    {
        var what = step switch
        {
            { Kind: StepKind.Action } => string.Join(' ', [step.Name, .. step.Choices.Select(choice => $"{choice}")]),
            { Kind: StepKind.Heal } => FaultOf(step).HealText,
            { Direction: NetworkDirection.Upload } => $"{FaultOf(step).StartText} in sending",
            { Direction: NetworkDirection.Download } => $"{FaultOf(step).StartText} in receiving",
            _ => FaultOf(step).StartText,
        };
        return step.Overlaps ? $"{what}, at the same time" : what;
    }
}
