using System.Diagnostics;

namespace Fluent.Browser.Exploration;

/// <summary>Plays one plan after another until one fails, and has that shrunk and written.</summary>
internal sealed class Search(
    Stage stage,
    ExplorationOptions options,
    Surroundings surroundings,
    CancellationToken cancellationToken
)
{
    private static readonly TimeSpan ProgressInterval = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan ShortestPatience = TimeSpan.FromMilliseconds(500);

    /// <summary>For a run's joins, and for writing a failure.</summary>
    private static readonly TimeSpan Margin = TimeSpan.FromSeconds(5);

    private readonly Scenario _scenario = stage.Scenario;
    private readonly int _seed = options.Seed ?? surroundings.NewSeed();
    private readonly Tally _tally = new(stage.Scenario);

    /// <summary>
    /// What a test must have left for a run to start: the time to wait for a failure, and to report it.
    /// </summary>
    private TimeSpan Reserve => _scenario.SettleTimeout + Margin;

    private bool IsTestOutOfTime => surroundings.TimeLeft < Reserve;

    public static async Task<ExplorationReport> RunAsync(
        Scenario scenario,
        ExplorationOptions options,
        CancellationToken cancellationToken
    )
    {
        var surroundings = new Surroundings();
        options = Variables.Apply(options, Environment.GetEnvironmentVariable);
        if (options.Folder is not null)
        {
            // A folder that will not do is refused now, and not once there is a failure to lose.
            Directory.CreateDirectory(options.Folder);
        }

        var stage = await Stage.OpenAsync(scenario, cancellationToken).ConfigureAwait(false);
        await using (stage.ConfigureAwait(false))
        {
            return await new Search(stage, options, surroundings, cancellationToken).RunAsync().ConfigureAwait(false);
        }
    }

    private async Task<ExplorationReport> RunAsync()
    {
        ThrowUnlessItFitsTheTest();
        surroundings.Log($"Exploring with seed {_seed}. {Variables.Seed} makes the same plans again.");
        var clock = Stopwatch.StartNew();
        var limits = new RunLimits(_scenario.SettleTimeout, () => clock.Elapsed >= options.Budget || IsTestOutOfTime);
        var nextProgress = ProgressInterval;
        while (true)
        {
            var plan = Planner.Make(_scenario.Vocabulary, _seed, _tally.Runs + 1, options.MaxSteps);
            var outcome = await stage
                .PlayAsync(plan, limits, isRecordedInFull: false, cancellationToken)
                .ConfigureAwait(false);
            _tally.Add(outcome);
            if (outcome.Violations.Count > 0)
            {
                throw await ExplainAsync(outcome).ConfigureAwait(false);
            }

            if (_tally.Runs == options.Runs || limits.IsOutOfTime())
            {
                return await ConcludeAsync(outcome, clock.Elapsed).ConfigureAwait(false);
            }

            Stage.Discard(outcome);
            if (clock.Elapsed >= nextProgress)
            {
                nextProgress = clock.Elapsed + ProgressInterval;
                surroundings.Log($"{_tally.Runs} runs with {_tally.Steps} steps in {Wording.Seconds(clock.Elapsed)}.");
            }
        }
    }

    /// <summary>The usual budget, or one beside a number of runs, is only a ceiling. Any other is meant.</summary>
    private void ThrowUnlessItFitsTheTest()
    {
        var isBudgetMeant = options.Runs is null && options.Budget != ExplorationOptions.UsualBudget;
        var available = surroundings.TimeLeft - Reserve;
        if (available <= TimeSpan.Zero || (isBudgetMeant && options.Budget > available))
        {
            throw new InvalidOperationException(
                $"This test has {Wording.Seconds(surroundings.TimeLeft)} left, which is too little for a budget of "
                    + $"{Wording.Seconds(options.Budget)} and {Wording.Seconds(Reserve)} for the last run to settle. "
                    + $"Shrinking a failure takes up to {Wording.Seconds(options.ShrinkBudget + Reserve)} more. {Surroundings.HowToRaise}"
            );
        }
    }

    private async Task<ExplorationReport> ConcludeAsync(Outcome last, TimeSpan elapsed)
    {
        if (_tally.FindGap() is { } gap)
        {
            throw await WriteGapAsync(gap, last).ConfigureAwait(false);
        }

        if (_tally.Runs != options.Runs && elapsed < options.Budget)
        {
            surroundings.Warn(
                $"The test's time limit ended the search after {Wording.Seconds(elapsed)}. {Surroundings.HowToRaise}"
            );
        }

        if (_tally.UntriedFaults is { } untried)
        {
            surroundings.Warn(untried);
        }

        var report = new ExplorationReport(_seed, _tally);
        surroundings.Log($"{report}");
        return report;
    }

    private async Task<ExplorationFailedException> ExplainAsync(Outcome found)
    {
        // A token that is missing where none has ever shown tells more of the description than of the application.
        var violation = found.Violations[0];
        var promise = _scenario.Promises.FirstOrDefault(promise => promise.Name == violation.Name);
        if (violation.Guarantee == Guarantees.Delivered && _tally.GapIn(promise!) is { } gap)
        {
            return await WriteGapAsync(gap, found).ConfigureAwait(false);
        }

        surroundings.Log($"Run {_tally.Runs} failed, and is being shrunk. {violation}");
        var clock = Stopwatch.StartNew();

        var wasCutShort = false;
        var shrinker = new Shrinker((plan, trial) => PlayAgainAsync(found, plan, trial), MayTry, MayReplay)
        {
            MayStall = _scenario.Faults.Contains(Fault.Stall),
        };
        var shrunk = await shrinker.ShrinkAsync(found).ConfigureAwait(false);
        var advice =
            surroundings.TimeLeft < Reserve + Margin
                ? $"\nThe test's time limit may have cut the shrinking short. {Surroundings.HowToRaise}"
            : wasCutShort && shrunk.Failures > 0 ? " A longer ShrinkBudget may shorten it more."
            : "";
        return await WriteAsync(
                shrunk.Violation,
                shrunk.Outcome,
                $"Seed {_seed}, run {_tally.Runs}. {Describe(found, shrunk)}{advice}"
            )
            .ConfigureAwait(false);

        // The search for a shorter plan stops early enough for its result to be replayed.
        bool MayTry()
        {
            wasCutShort = clock.Elapsed >= options.ShrinkBudget || surroundings.TimeLeft <= Reserve + Margin;
            return !wasCutShort;
        }

        bool MayReplay() => options.ShrinkBudget > TimeSpan.Zero && surroundings.TimeLeft > Margin;
    }

    private static string Describe(Outcome found, Shrunk shrunk)
    {
        var (before, after) = (found.Played.Steps.Length, shrunk.Outcome.Played.Steps.Length);
        var replays = $"{shrunk.Failures} of {Wording.Count(shrunk.Replays, "replay")}";
        return shrunk switch
        {
            { Replays: 0 } => $"There was no time to replay or shrink its {Wording.Count(before, "step")}.",
            { Failures: 0 } =>
                $"It failed in {replays}, so its {Wording.Count(before, "step")} and its trace are as they first ran.",
            _ when after < before => $"Shrunk from {before} steps to {after}, which failed in {replays}.",
            _ => $"No shorter plan was found. This one failed in {replays}.",
        };
    }

    private async Task<Outcome> PlayAgainAsync(Outcome found, Plan plan, Trial trial)
    {
        var quick = Times.Min(_scenario.SettleTimeout, ShortestPatience + (2 * stage.LongestSettling));
        var patience =
            trial == Trial.Quick
                ? quick
                : Times.Max(quick, Times.Min(_scenario.SettleTimeout, surroundings.TimeLeft - Margin));
        var limits = new RunLimits(patience, () => false) { AdmitsNewcomer = found.HadNewcomer };
        return await stage.PlayAsync(plan, limits, trial == Trial.Thorough, cancellationToken).ConfigureAwait(false);
    }

    private Task<ExplorationFailedException> WriteGapAsync(Violation gap, Outcome last) =>
        WriteAsync(
            gap,
            last,
            $"Seed {_seed}, {Wording.Count(_tally.Runs, "run")}.\n{_tally.ToTable()}\nThe last run was:"
        );

    private Task<ExplorationFailedException> WriteAsync(Violation violation, Outcome outcome, string history) =>
        new FailureWriter(
            _scenario.Vocabulary,
            surroundings,
            _seed,
            options.Folder ?? surroundings.DefaultFolder
        ).WriteAsync(violation, outcome, history);
}
