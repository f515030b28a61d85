using System.Diagnostics;

[assembly: CollectionBehavior(CollectionBehavior.CollectionPerAssembly)]

namespace ExplorationTests.Planted;

/// <summary>The explicit tests take an hour: <c>scripts/test soak</c> runs them.</summary>
public sealed class PlantedBugTests(Board board, ITestOutputHelper output) : IClassFixture<Board>, IDisposable
{
    private readonly Scratch _folder = new();

    public static TheoryData<Bug> Bugs => [.. Enum.GetValues<Bug>().Where(bug => bug != Bug.None)];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(Bug.NoDeduplication, "broke NoDuplicates: * shows \"*\" twice.")]
    [InlineData(Bug.OwnMessageStaysPut, "\"messages\" broke Converges: in row 1, ")]
    public async Task A_bug_is_found_and_shrunk_to_a_plan_that_fails_with_it_and_passes_without(
        Bug bug,
        string headline
    )
    {
        var options = new ExplorationOptions
        {
            Seed = 1,
            Budget = TimeSpan.FromMinutes(5),
            ShrinkBudget = TimeSpan.FromMinutes(5),
            Folder = _folder.Folder,
        };
        var explorer = board.Whole(bug).SettleWithin(TimeSpan.FromSeconds(3));

        var failure = await Assert.ThrowsAsync<ExplorationFailedException>(() => explorer.RunAsync(options));

        failure
            .Message.Should()
            .Match($"*{headline}*Seed 1, run *  1. *Plan: {failure.PlanPath}    Trace: {failure.TracePath}");
        failure.Steps.Should().HaveCountLessThanOrEqualTo(6, failure.Message);
        (await File.ReadAllTextAsync(failure.TracePath)).Should().Contain("explorationStep");
        await board.Whole().ReplayAsync(failure.PlanPath);
    }

    [Fact]
    public async Task The_correct_board_raises_no_alarm()
    {
        var report = await board
            .Whole()
            .RunAsync(
                new()
                {
                    Seed = 2,
                    Runs = 8,
                    Budget = TimeSpan.FromMinutes(5),
                    Folder = _folder.Folder,
                }
            );

        (report.Seed, report.Runs).Should().Be((2, 8));
        $"{report}".Should().MatchRegex(@"action  say +[1-9]").And.MatchRegex(@"fault   offline +[1-9]");
    }

    [Fact(Explicit = true)]
    public async Task The_correct_board_raises_no_alarm_in_500_runs()
    {
        var report = await board
            .Whole()
            .RunAsync(
                new()
                {
                    Seed = 3,
                    Runs = 500,
                    Budget = TimeSpan.FromHours(2),
                }
            );

        output.WriteLine($"{report}");
        report.Runs.Should().Be(500);
    }

    [Theory(Explicit = true)]
    [MemberData(nameof(Bugs))]
    public async Task A_bug_is_found_within_a_minute_on_nine_seeds_of_ten_and_shrunk_to_six_steps_that_always_fail(
        Bug bug
    )
    {
        var successes = 0;
        for (var seed = 1; seed <= 10; seed++)
        {
            var options = new ExplorationOptions
            {
                Seed = seed,
                Budget = TimeSpan.FromMinutes(1),
                Folder = _folder.Folder,
            };
            var clock = Stopwatch.StartNew();
            var failure = await Record.ExceptionAsync(() =>
                board.Whole(bug).SettleWithin(TimeSpan.FromSeconds(2)).RunAsync(options)
            );

            var isGood =
                failure is ExplorationFailedException { Steps.Count: <= 6 }
                && failure.Message.Contains("5 of 5", StringComparison.Ordinal);
            successes += isGood ? 1 : 0;
            output.WriteLine(
                $"{bug} {(isGood ? "ok" : "MISS")} {clock.Elapsed.TotalSeconds:0} s: {failure?.Message ?? "not found"}"
            );
        }

        successes.Should().BeGreaterThanOrEqualTo(9);
    }
}
