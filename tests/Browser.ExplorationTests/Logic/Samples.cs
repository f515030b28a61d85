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
}
