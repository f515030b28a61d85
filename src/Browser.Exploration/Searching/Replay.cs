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

            foreach (var (step, _, reason) in outcome.Steps.Where(step => step.Result != StepResult.Ran))
            {
                surroundings.Warn(
                    $"A step did not apply: {step.User} {scenario.Vocabulary.Describe(step)}. {reason}".TrimEnd()
                );
            }
        }
    }
}
