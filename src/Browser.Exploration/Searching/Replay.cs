namespace Fluent.Browser.Exploration;

/// <summary>One run of a saved plan.</summary>
internal static class Replay
{
    public static async Task RunAsync(Scenario scenario, string planPath, CancellationToken cancellationToken)
    {
        var surroundings = new Surroundings();
        var json = await File.ReadAllTextAsync(planPath, cancellationToken).ConfigureAwait(false);
        var (plan, seed) = PlanFile.Read(json, scenario.Vocabulary, planPath);
        var stage = await Stage.OpenAsync(scenario, cancellationToken).ConfigureAwait(false);
        await using (stage.ConfigureAwait(false))
        {
            var limits = new RunLimits(scenario.SettleTimeout, () => false);
            var outcome = await stage
                .PlayAsync(plan, limits, isRecordedInFull: true, cancellationToken)
                .ConfigureAwait(false);
            if (outcome.Violations is [var violation, ..])
            {
                var writer = new FailureWriter(scenario.Vocabulary, surroundings, seed, surroundings.DefaultFolder);
                throw await writer
                    .WriteAsync(violation, outcome, $"In a replay of {Path.GetFileName(planPath)}.", planPath)
                    .ConfigureAwait(false);
            }

            foreach (
                var (planned, played) in plan
                    .Steps.Zip(outcome.Steps)
                    .Where(pair => !IsAsPlanned(pair.First, pair.Second))
            )
            {
                var line = $"{planned.User} {scenario.Vocabulary.Describe(planned)}";
                surroundings.Warn($"A step did not run as it was recorded: {line}. {played.Reason}".TrimEnd());
            }
        }
    }

    /// <summary>An action that has changed may ask for other kinds of choice than its step has.</summary>
    private static bool IsAsPlanned(PlanStep planned, StepOutcome played) =>
        played.Result == StepResult.Ran
        && planned
            .Choices.Zip(played.Step.Choices)
            .All(pair => (pair.First.Text is null) == (pair.Second.Text is null));
}
