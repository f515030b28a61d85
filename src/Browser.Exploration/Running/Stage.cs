namespace Fluent.Browser.Exploration;

/// <summary>What the runs of one search share, and the way to play one of them under a trace.</summary>
internal sealed class Stage : IAsyncDisposable
{
    // Pictures and copies of the DOM would halve the pace, so only the replay that is reported has them.
    private static readonly TraceRecordingOptions Light = new()
    {
        IncludeDom = false,
        IncludePictures = false,
        IncludeSource = false,
    };

    private readonly DirectoryInfo _traces = Directory.CreateTempSubdirectory("fluent-browser-exploration-");
    private readonly Narrator _narrator;
    private int _runs;

    private Stage(Scenario scenario)
    {
        Scenario = scenario;
        _narrator = new(scenario.Users);
        Links = new(scenario.Users);
        Newcomers = new(scenario.Users);
    }

    public Scenario Scenario { get; }

    public Links Links { get; }

    public Newcomers Newcomers { get; }

    /// <summary>The longest that a run has taken to come right after its last step.</summary>
    public TimeSpan LongestSettling { get; set; }

    /// <exception cref="UnsupportedCommandException">A member's back end lacks something that is needed.</exception>
    public static async Task<Stage> OpenAsync(Scenario scenario, CancellationToken cancellationToken)
    {
        foreach (var fault in scenario.Faults)
        {
            await ActiveFaults.CheckAsync(scenario.Users, fault, cancellationToken).ConfigureAwait(false);
        }

        PageErrors.Check(scenario);
        return new Stage(scenario);
    }

    /// <param name="limits">How long it may take.</param>
    /// <param name="isRecordedInFull">Whether its trace is to have the screens too.</param>
    public async Task<Outcome> PlayAsync(
        Plan plan,
        RunLimits limits,
        bool isRecordedInFull,
        CancellationToken cancellationToken
    )
    {
        // A trace is titled with its file's name.
        var path = Path.Combine(_traces.FullName, $"{++_runs}", "exploration.html");
        var trace = await Scenario
            .Users.StartTraceAsync(path, isRecordedInFull ? null : Light, cancellationToken)
            .ConfigureAwait(false);
        await using (trace.ConfigureAwait(false))
        {
            var outcome = await new Performance(this, plan, limits, cancellationToken).RunAsync().ConfigureAwait(false);
            List<Violation> masked = [];
            foreach (var violation in outcome.Violations)
            {
                var text = await _narrator.MarkAsync($"{violation.Broke}\n{violation.Evidence}").ConfigureAwait(false);
                masked.Add(violation with { Evidence = text.Split('\n', 2)[^1] });
            }

            return outcome with
            {
                Violations = masked,
                TracePath = path,
            };
        }
    }

    /// <summary>Deletes the trace of a run that will not be reported, so that a long search fills no disk.</summary>
    public static void Discard(Outcome outcome) =>
        Directory.Delete(Path.GetDirectoryName(outcome.TracePath)!, recursive: true);

    public async ValueTask DisposeAsync()
    {
        _narrator.Dispose();
        Links.Dispose();
        await Newcomers.DisposeAsync().ConfigureAwait(false);
        _traces.Delete(recursive: true);
    }
}

/// <param name="Patience">How long the end of the run waits for a promise to come right.</param>
/// <param name="IsOutOfTime">Once it says so, no more steps start.</param>
internal sealed record RunLimits(TimeSpan Patience, Func<bool> IsOutOfTime)
{
    /// <summary>Whether a newcomer, which takes a whole new session, joins to check what persists.</summary>
    public bool AdmitsNewcomer { get; init; } = true;
}
