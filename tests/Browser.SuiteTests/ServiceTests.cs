namespace SuiteTests;

public sealed class ServiceTests : MockedRun
{
    [Fact]
    public async Task Hooks_are_awaited_in_order_and_clean_up_after_a_failure()
    {
        var spy = Use(new SpyService());

        await TestAsync("Pays", Fail, before: Pass);
        await CompleteAsync();

        spy.Calls.Should()
            .Equal(
                "prepare",
                "before suite",
                "before session",
                "before test",
                "before hook",
                "before command",
                "after command",
                "after hook",
                "before hook",
                "after hook",
                "after test Failed",
                "after session",
                "after suite",
                "complete"
            );
    }

    [Fact]
    public async Task A_failure_in_prepare_stops_the_run_with_its_cause()
    {
        Settings = Settings with { Retries = 2 };
        var spy = Use(SpyService.Throwing("prepare", new IOException("No disk.")));

        var outcome = await TestAsync("Pays", Pass);

        outcome.Error!.Message.Should().Be("The run could not start. SpyService.PrepareAsync failed: No disk.");
        (await CompleteAsync()).Tests.Single().Attempts.Should().ContainSingle();
        spy.Calls.Should().Equal("prepare", "complete");
        Driver.Requests.Should().BeEmpty();
    }

    [Theory]
    [InlineData("before suite", "BeforeSuiteAsync")]
    [InlineData("before session", "BeforeSessionAsync")]
    [InlineData("before test", "BeforeTestAsync")]
    [InlineData("before command", "BeforeCommandAsync")]
    [InlineData("after test", "AfterTestAsync")]
    [InlineData("after session", "AfterSessionAsync")]
    [InlineData("complete", "CompleteAsync")]
    public async Task Another_hooks_failure_is_reported_and_fails_no_test(string hook, string method)
    {
        var others = Use(new SpyService());
        Use(SpyService.Throwing(hook, new IOException("No disk.")));

        (await TestAsync("Pays", Pass)).State.Should().Be(TestState.Passed);

        (await CompleteAsync())
            .Errors.Select(raised => (raised.Source, raised.Error.Message))
            .Should()
            .Equal(($"SpyService.{method}", "No disk."));
        others.Calls.Should().HaveCount(10);
    }

    [Fact]
    public async Task A_hook_that_hangs_is_reported()
    {
        Settings = Settings with { HookTimeout = Moment };
        Use(new Stuck());

        (await TestAsync("Pays", Pass)).State.Should().Be(TestState.Passed);

        Run.Report.Errors.Select(raised => raised.Error.Message)
            .Should()
            .Equal("Stuck.AfterTestAsync timed out after 1000 ms.");
    }

    [Theory]
    [InlineData("before suite")]
    [InlineData("before session")]
    [InlineData("before test")]
    [InlineData("before hook")]
    public async Task A_skip_from_a_before_hook_skips_the_test(string hook)
    {
        var spy = Use(SpyService.Throwing(hook, new SkipTestException("Not today.")));

        (await TestAsync("Pays", Fail, before: Fail)).SkipReason.Should().Be("Not today.");

        (await CompleteAsync()).Tests.Single().State.Should().Be(TestState.Pending);
        spy.Calls.Should().ContainMatch($"{hook.Replace("before", "after")}*");
    }

    [Fact]
    public async Task Feature_scenario_and_step_hooks_reach_services()
    {
        var spy = Use(new SpyService());
        var scenario = new ScenarioExecution(Run, TestInfo.OfScenario("Cart", null, null, "Pays", []));

        await scenario.StartAttemptAsync();
        scenario.StartStep("When I pay", null);
        var calls = 0;
        await scenario.RunStepAsync(() => ++calls == 1 ? throw new IOException() : Task.CompletedTask, retries: 1);
        await scenario.EndStepAsync(TestOutcome.Passed, isFinal: false);
        await scenario.EndAttemptAsync(TestOutcome.Passed);
        await CompleteAsync();

        spy.Calls.Should()
            .Equal(
                "prepare",
                "before suite",
                "before session",
                "before test",
                "before step When I pay",
                "after step Failed",
                "before step When I pay",
                "after step Passed",
                "after test Passed",
                "after session",
                "after suite",
                "complete"
            );
    }

    [Fact]
    public async Task The_database_sample_keeps_the_data_of_a_failed_test()
    {
        Use(new Shop.DatabaseService(new("seed.sql")));

        await TestAsync("Passes", Pass);
        await TestAsync("Fails", test =>
        {
            Shop.TestDatabases.Database(test).Query("INSERT INTO orders VALUES ($value)", "Desk");
            return Fail(test);
        });

        var kept = Run
            .Report.Tests.SelectMany(test => test.Attempts[0].Attachments)
            .Should()
            .ContainSingle(file => file.Name == "shop.db")
            .Subject;
        var copy = new Shop.Database();
        File.Copy(kept.Path, copy.File, overwrite: true);
        var rows = copy.Query("SELECT name FROM products UNION ALL SELECT 'ordered ' || product FROM orders");
        File.Delete(copy.File);
        rows.Should().BeEquivalentTo("Lamp", "Desk", "ordered Desk");
    }

    private T Use<T>(T service)
        where T : BrowserService
    {
        Settings = Settings with { Services = [.. Settings.Services, service] };
        return service;
    }

    private sealed class Stuck : BrowserService
    {
        public override Task AfterTestAsync(
            RunningTest test,
            TestOutcome outcome,
            CancellationToken cancellationToken
        ) => Task.Delay(Timeout.Infinite, cancellationToken);
    }
}
