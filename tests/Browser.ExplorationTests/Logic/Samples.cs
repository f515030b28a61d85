using CsCheck;

namespace ExplorationTests.Logic;

internal static class Samples
{
    public static Vocabulary Vocabulary { get; } =
        new(
            ["ann", "bob", "cy"],
            [("say", 3), ("ta\"g", 1)],
            [
                Fault.Offline,
                Fault.Stall,
                Fault.LoseReplies,
                Fault.Reload,
                Fault.Custom("restart", _ => Task.CompletedTask, _ => Task.CompletedTask),
            ]
        );

    public static Gen<Plan> Plans { get; } =
        Gen.Select(Gen.Int, Gen.Int[1, 50]).Select((seed, run) => Planner.Make(Vocabulary, seed, run, 30));

    /// <summary>The indexes of the actions that a stall still holds when their user goes offline.</summary>
    public static IEnumerable<int> ActionsCutOff(Plan plan) =>
        from start in plan.IndexesOf(step => step is { Kind: StepKind.Start, Name: "stall" })
        let stall = plan.Steps[start]
        where stall.Direction != NetworkDirection.Download
        let held = plan.IndexesOf(step => step.User == stall.User)
            .Where(index => index > start && index < plan.HealingOf(start))
        let outage = held.LastOrDefault(index => plan.Steps[index] is { Kind: StepKind.Start, Name: "offline" })
        from action in held
        where action < outage && plan.Steps[action].Kind == StepKind.Action
        select action;
}
