namespace Fluent.Browser.Exploration;

/// <summary>Simpler plans that might fail as one did, the boldest first, since each costs a run to try.</summary>
internal static class Candidates
{
    /// <param name="mayStall">Whether stalls are among the faults.</param>
    public static IEnumerable<Plan> For(Plan plan, bool mayStall) =>
        WithoutUsers(plan)
            .Concat(WithoutChunks(plan))
            .Concat(WithLessOverlap(plan))
            .Concat(mayStall ? WithStallsForOverlap(plan) : [])
            .Concat(WithSimplerChoices(plan))
            .Where(candidate => $"{candidate}" != $"{plan}");

    private static IEnumerable<Plan> WithoutUsers(Plan plan) =>
        plan.Steps.Select(step => step.User).Distinct().Select(user => plan.Without((step, _) => step.User == user));

    /// <summary>From the tail forwards, in ever smaller pieces. A start takes its healing with it.</summary>
    private static IEnumerable<Plan> WithoutChunks(Plan plan)
    {
        for (var size = Math.Max(1, plan.Steps.Length / 2); size > 0; size /= 2)
        {
            for (var end = plan.Steps.Length; end > 0; end -= size)
            {
                var (from, to) = (end - size, end);
                yield return plan.Without((_, index) => index >= from && index < to);
            }
        }
    }

    private static IEnumerable<Plan> WithLessOverlap(Plan plan) =>
        OneAtATime(plan, step => step with { Overlaps = false })
            .Prepend(new(plan.Steps.Select(step => step with { Overlaps = false })));

    /// <summary>
    /// A race by timing shows only sometimes. The same race by a hold is a step longer, and always shows.
    /// </summary>
    private static IEnumerable<Plan> WithStallsForOverlap(Plan plan) =>
        from batch in plan.Batches()
        where batch.Count > 1
        let inTurn = plan
            .Steps.Select((step, index) => batch.Contains(index) ? step with { Overlaps = false } : step)
            .ToImmutableArray()
        from user in batch.Select(index => plan.Steps[index].User).Distinct()
        select new Plan(inTurn.Insert(batch[0], new(user, StepKind.Start, Fault.Stall.Name)));

    private static IEnumerable<Plan> WithSimplerChoices(Plan plan) =>
        OneAtATime(plan, step =>
            step with
            {
                Choices = [.. step.Choices.Select(choice => choice with { Number = 0 })],
            }
        );

    private static IEnumerable<Plan> OneAtATime(Plan plan, Func<PlanStep, PlanStep> simplify) =>
        plan.Steps.Select((step, index) => new Plan(plan.Steps.SetItem(index, simplify(step))));
}
