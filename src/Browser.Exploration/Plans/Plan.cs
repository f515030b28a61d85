namespace Fluent.Browser.Exploration;

/// <summary>
/// Steps in which each fault starts before it is healed. Those still open are healed at the run's end.
/// </summary>
internal sealed class Plan
{
    /// <summary>Leaves out the steps that make no sense: a second start, and a healing of nothing.</summary>
    public Plan(IEnumerable<PlanStep> steps)
    {
        List<PlanStep> kept = [];
        List<PlanStep> open = [];
        foreach (var step in steps)
        {
            var start = open.Find(step.IsSameFaultAs);
            if (step.Kind == StepKind.Start && start is null)
            {
                open.Add(step);
            }
            else if (step.Kind == StepKind.Heal && start is not null)
            {
                open.Remove(start);
            }
            else if (step.Kind != StepKind.Action)
            {
                continue;
            }

            kept.Add(kept.Count == 0 ? step with { Overlaps = false } : step);
        }

        Steps = [.. kept];
        OpenFaults = open;
    }

    public ImmutableArray<PlanStep> Steps { get; }

    /// <summary>The starts that no step heals.</summary>
    public IReadOnlyList<PlanStep> OpenFaults { get; }

    /// <summary>The steps, cut before each that does not overlap.</summary>
    public IEnumerable<IReadOnlyList<int>> Batches()
    {
        for (var first = 0; first < Steps.Length; )
        {
            var count = 1 + Steps.Skip(first + 1).TakeWhile(step => step.Overlaps).Count();
            yield return [.. Enumerable.Range(first, count)];
            first += count;
        }
    }

    public IReadOnlyList<int> IndexesOf(Func<PlanStep, bool> isWanted) =>
        [.. Enumerable.Range(0, Steps.Length).Where(index => isWanted(Steps[index]))];

    /// <summary>The index of the step that heals a start, or the plan's length.</summary>
    public int HealingOf(int start) =>
        start + 1 + Steps.Skip(start + 1).TakeWhile(step => !step.IsSameFaultAs(Steps[start])).Count();

    public Plan Without(Func<PlanStep, int, bool> isDropped) =>
        new(Steps.Where((step, index) => !isDropped(step, index)));

    /// <summary>
    /// The same run, in which a lone open fault has its healing written out, so that it reads as a story.
    /// </summary>
    public Plan WithLastHealing() => OpenFaults is [var open] ? new([.. Steps, open.ToHealing()]) : this;

    /// <summary>A text that is the same for plans that do the same.</summary>
    public override string ToString() =>
        string.Join(
            '\n',
            Steps.Select(step => $"{step with { Choices = [], Seed = 0 }} {string.Join(' ', step.Choices)}")
        );
}
