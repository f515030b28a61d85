namespace SuiteTests;

public sealed class LifecycleTests : MockedRun
{
    [Fact]
    public async Task A_retry_gets_a_fresh_session_and_a_pass_on_it_is_flaky()
    {
        Settings = Settings with { Retries = 3 };
        var sessions = new List<string>();

        await TestAsync("Pays", test =>
        {
            sessions.Add(test.Browser.SessionId);
            return PassOnRetry(test);
        });

        var report = (await CompleteAsync()).Tests.Single();
        (report.IsFlaky, sessions.Distinct().Count(), CountOf("deleteSession")).Should().Be((true, 2, 2));
        report.Attempts.Select(attempt => attempt.Error?.Message).Should().Equal("Out of stock.", null);
        Events
            .Select(each => each.GetType().Name)
            .Should()
            .Equal(
                "RunStarted",
                "WorkerStarted",
                "SuiteStarted",
                "TestStarted",
                "ScreenshotTaken",
                "TestRetrying",
                "TestStarted",
                "TestCommandStarted",
                "TestCommandEnded",
                "TestPassed",
                "TestEnded",
                "SuiteEnded",
                "WorkerEnded",
                "RunEnded"
            );
    }

    [Fact]
    public async Task A_skip_is_never_retried()
    {
        Settings = Settings with { Retries = 3 };

        await TestAsync("Pays", Skip);

        Run.Report.Tests.Single().Attempts.Should().ContainSingle().Which.SkipReason.Should().Be("Closed today.");
    }

    [Fact]
    public async Task A_time_out_cancels_the_running_command_and_names_it()
    {
        Settings = Settings with { TestTimeout = Moment };
        var token = CancellationToken.None;
        var factory = ClientFactory.Default.WithCommand("pay", (IBrowser self, CancellationToken given) =>
            Task.Delay(Timeout.Infinite, token = given)
        );
        Settings = Settings with { Options = Settings.Options with { Factory = factory } };

        var outcome = await TestAsync("Pays", test => test.Browser.CallAsync("pay"), before: Pass);

        outcome
            .Error.Should()
            .BeOfType<TestTimeoutException>()
            .Which.Message.Should()
            .BeEquivalentTo("The test timed out after 1000 ms. It was running pay().");
        token.IsCancellationRequested.Should().BeTrue();
    }

    [Fact]
    public async Task A_body_that_ignores_its_time_out_is_left_behind_and_cleaned_up_after()
    {
        Settings = Settings with { TestTimeout = Moment };

        var outcome = await TestAsync("Pays", _ => new TaskCompletionSource().Task, after: Pass);

        outcome.Error!.Message.Should().EndWith("No command was running.");
        (CountOf("getTitle"), CountOf("deleteSession")).Should().Be((1, 1));
    }

    [Fact]
    public async Task A_body_that_was_left_behind_cannot_go_on_under_the_next_limit()
    {
        Settings = Settings with { TestTimeout = Moment };
        var (wake, body) = (new TaskCompletionSource(), Task.CompletedTask);

        await TestAsync(
            "Pays",
            test => body = GoOnAsync(test),
            after: _ =>
            {
                wake.SetResult();
                return Task.WhenAny(body);
            }
        );

        await Assert.ThrowsAsync<TestTimeoutException>(() => body);
        CountOf("getTitle").Should().Be(0);

        async Task GoOnAsync(RunningTest test)
        {
            await wake.Task;
            await Pass(test);
        }
    }

    [Fact]
    public async Task A_hook_has_its_own_time_out_and_retries_and_its_failure_fails_the_test()
    {
        Settings = Settings with { HookTimeout = Moment, HookRetries = 1 };

        var outcome = await TestAsync("Pays", Pass, before: Hang);

        outcome.Error!.Message.Should().StartWith("The hook BeforeEachAsync timed out after 1000 ms.");
        Run.Report.Workers[0]
            .Suites[0]
            .Hooks.Select(hook => (hook.Title, hook.State, hook.Attempts.Count))
            .Should()
            .Equal(("BeforeEachAsync", TestState.Failed, 2), ("AfterEachAsync", TestState.Passed, 1));
        CountOf("getTitle").Should().Be(0);
    }

    [Fact]
    public async Task A_body_starts_only_when_it_has_its_place_however_many_users_it_needs()
    {
        Settings = Settings with { MaxInstances = 2 };
        var (started, twoHaveUsers, release) = (0, new Nito.AsyncEx.AsyncCountdownEvent(2), new TaskCompletionSource());

        var tests = Enumerable
            .Range(0, 5)
            .Select(number => TestAsync($"Chats {number}", async test =>
                {
                    Interlocked.Increment(ref started);
                    await test.StartUsersAsync("ann", "bob", "cy");
                    twoHaveUsers.Signal();
                    await release.Task;
                }))
            .ToList();
        await twoHaveUsers.WaitAsync();

        (started, CountOf("newSession")).Should().Be((2, 8));
        release.SetResult();
        (await Task.WhenAll(tests)).Should().OnlyContain(outcome => outcome.State == TestState.Passed);
        CountOf("deleteSession").Should().Be(20);
    }

    [Fact]
    public async Task Sessions_carry_the_tests_name_and_a_failure_keeps_a_screenshot_of_each()
    {
        Settings = Settings with
        {
            Capabilities = Settings.Capabilities!.With("bstack:options", new JsonObject()),
            Users = new Dictionary<string, Capabilities?>
            {
                ["ann"] = Capabilities.FromJson("""{"se:downloadsEnabled":true}"""),
            },
        };
        JsonObject? granted = null;

        await TestAsync("Chats", async test =>
        {
            await using var users = await test.StartUsersAsync();
            granted = users["ann"].Capabilities.ToJson();
            await Fail(test);
        });

        $"{granted!["se:name"]}|{granted["bstack:options"]!["sessionName"]}|{granted["se:downloadsEnabled"]}"
            .Should()
            .Be("SuiteTests.MockedRun.Chats (ann)|SuiteTests.MockedRun.Chats (ann)|true");
        Run.Report.Tests.Single()
            .Attempts[0]
            .Attachments.Select(file => (file.Name, File.Exists(file.Path)))
            .Should()
            .Equal(("Failure of ann", true), ("Failure", true));
    }

    [Fact]
    public async Task Another_shards_test_starts_no_browser_and_is_in_no_report()
    {
        Settings = Settings with { Shard = new Shard(2, 3) };

        var outcomes = await Task.WhenAll(Enumerable.Range(0, 12).Select(number => TestAsync($"Test {number}", Pass)));

        var ours = outcomes.Count(outcome => outcome.State == TestState.Passed);
        ours.Should().BeInRange(1, 11).And.Be(CountOf("newSession")).And.Be((await CompleteAsync()).Tests.Count);
        outcomes.Count(outcome => outcome.SkipReason == "It is not in shard 2/3.").Should().Be(12 - ours);
    }

    [Fact]
    public async Task A_cancelled_run_stops_its_tests_and_writes_its_reports()
    {
        Settings = Settings with { MaxInstances = 1, Retries = 5 };
        Report("json");
        var started = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var running = TestAsync("Hangs", test =>
        {
            started.SetResult();
            return Hang(test);
        });
        await started.Task;
        var waiting = TestAsync("Waits", Pass);

        await Run.CancelAsync();

        ((await running).State, (await waiting).SkipReason, CountOf("newSession"))
            .Should()
            .Be((TestState.Failed, "The run was cancelled.", 1));
        JsonFiles
            .Read(Results["report.json"])
            .Tests()
            .Select(entry => $"{entry.Test["title"]} {entry.Test["state"]}")
            .Should()
            .Contain("Hangs fail");
    }
}
