namespace Fluent.Browser.Exploration;

/// <summary>Saves a failure's plan and trace, and puts it into words.</summary>
internal sealed class FailureWriter(Vocabulary vocabulary, Surroundings surroundings, int seed, string folder)
{
    private const int LongestName = 60;

    /// <param name="history">The line that says how it was found.</param>
    /// <param name="planPath">The file that was replayed, or null to write one.</param>
    public async Task<ExplorationFailedException> WriteAsync(
        Violation violation,
        Outcome outcome,
        string history,
        string? planPath = null
    )
    {
        var tracePath = Reserve(violation.Name);
        File.Copy(outcome.TracePath, tracePath, overwrite: true);
        if (planPath is null)
        {
            planPath = PlanPathBeside(tracePath);
            await File.WriteAllTextAsync(planPath, PlanFile.Write(outcome.Played, seed, violation.Broke))
                .ConfigureAwait(false);
        }

        await surroundings.AttachAsync(planPath, "application/json").ConfigureAwait(false);
        await surroundings.AttachAsync(tracePath, "text/html").ConfigureAwait(false);

        var steps = vocabulary.Describe(outcome.Played);
        var width = $"{steps.Count}".Length;
        List<string> lines =
        [
            $"{violation}",
            history,
            .. steps.Select((step, index) => $"  {$"{index + 1}".PadLeft(width)}. {step}"),
        ];
        if (outcome.Played.OpenFaults.Count > 0)
        {
            lines.Add("  Then every fault is healed.");
        }

        lines.Add($"Plan: {planPath}    Trace: {tracePath}");
        return new(string.Join('\n', lines))
        {
            Seed = seed,
            Steps = steps,
            PlanPath = planPath,
            TracePath = tracePath,
        };
    }

    private static string PlanPathBeside(string tracePath) => Path.ChangeExtension(tracePath, ".plan.json");

    /// <summary>Creates an empty trace under a name that neither a committed plan nor a parallel test has.</summary>
    private string Reserve(string name)
    {
        var plain = string.Concat(
            name.Take(LongestName).Select(character => char.IsLetterOrDigit(character) ? character : '-')
        );
        Directory.CreateDirectory(folder);
        for (var number = 1; ; number++)
        {
            var path = Path.Combine(folder, number == 1 ? $"{plain}.html" : $"{plain}-{number}.html");
            try
            {
                if (!Path.Exists(PlanPathBeside(path)))
                {
                    File.Open(path, FileMode.CreateNew).Dispose();
                    return path;
                }
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException && Path.Exists(path))
            {
                // The next number may be free.
            }
        }
    }
}
