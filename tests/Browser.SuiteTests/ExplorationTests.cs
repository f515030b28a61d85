using Fluent.Browser.Exploration;

namespace SuiteTests;

public sealed class ExplorationTests : MockedRun
{
    [Fact]
    public async Task Code_in_a_test_reaches_it_and_its_time_and_code_outside_reaches_none()
    {
        Settings = Settings with { TestTimeout = TimeSpan.FromHours(1) };

        var outcome = await TestAsync("Asks", async test =>
        {
            (await Task.Run(() => RunningTest.Current)).Should().BeSameAs(test);
            test.TimeLeft.Should()
                .BeGreaterThan(TimeSpan.FromMinutes(50))
                .And.BeLessThanOrEqualTo(TimeSpan.FromHours(1));
        });

        outcome.Error.Should().BeNull();
        RunningTest.Current.Should().BeNull();
    }

    [Fact]
    public async Task A_search_logs_its_progress_keeps_its_seed_over_a_retry_and_attaches_its_plan_and_trace()
    {
        UseRealBrowser();
        Settings = Settings with { Retries = 1, TestTimeout = TimeSpan.FromMinutes(5) };
        List<int> seeds = [];

        var outcome = await TestAsync("Explores", async test =>
        {
            var explorer = (await DescribeAsync(test)).Always("calm", _ => throw new InvalidDataException("Storm"));
            var failure = await Assert.ThrowsAsync<ExplorationFailedException>(() =>
                explorer.RunAsync(new() { ShrinkBudget = TimeSpan.Zero })
            );
            seeds.Add(failure.Seed);
            throw failure;
        });
        await CompleteAsync();

        outcome.Error.Should().BeOfType<ExplorationFailedException>().Which.PlanPath.Should().StartWith(Results.Folder);
        seeds.Should().Equal(seeds[0], seeds[0]);
        Events
            .OfType<LogWritten>()
            .Select(line => line.Message)
            .Should()
            .ContainMatch($"Exploring with seed {seeds[0]}.*");
        Events
            .OfType<FileAttached>()
            .Select(file => file.Attachment.Name)
            .Should()
            .Contain(["calm.plan.json", "calm.html"]);
    }

    [Fact]
    public async Task A_budget_that_the_test_has_no_time_for_is_refused_with_the_way_to_raise_the_limit()
    {
        UseRealBrowser();

        var outcome = await TestAsync("Explores", async test =>
            await (await DescribeAsync(test)).RunAsync(new() { Budget = TimeSpan.FromHours(1) })
        );

        outcome
            .Error.Should()
            .BeOfType<InvalidOperationException>()
            .Which.Message.Should()
            .Contain("a budget of 3600 s")
            .And.Contain("Raise testTimeout");
    }

    private static async Task<Explorer> DescribeAsync(RunningTest test) =>
        (await test.StartUsersAsync("ann"))
            .Explore()
            .Join(user => user.Browser.NavigateAsync("data:text/html,<input>"))
            .Action("type", step => step.Browser.Find("input").SetValueAsync(step.Text()));

    private void UseRealBrowser() => Settings = Settings with { Capabilities = Loopback.Chrome, Options = new() };
}
