namespace ExplorationTests.Planted;

public sealed class ExplorerTests(Board board) : IClassFixture<Board>, IDisposable
{
    private const string Say = """{ "user": "ann", "action": "say" }""";

    private readonly Scratch _folder = new();

    private ExplorationOptions OneRun =>
        new()
        {
            Seed = 1,
            Runs = 1,
            MaxSteps = 6,
            Budget = TimeSpan.FromMinutes(5),
            ShrinkBudget = TimeSpan.Zero,
            Folder = _folder.Folder,
        };

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_long_back_off_is_no_divergence_and_does_not_hide_what_the_reconnection_does()
    {
        var plan = PlanOf("""{ "user": "ann", "start": "loseReplies" }""", Say);

        await board.Chat(backOff: 1500).Faults(Fault.LoseReplies).ReplayAsync(plan);
        var failure = await FailsAsync(() =>
            board.Chat(Bug.NoDeduplication, backOff: 1500).Faults(Fault.LoseReplies).ReplayAsync(plan)
        );

        failure.Message.Should().StartWith("\"messages\" broke NoDuplicates: bob shows \"ann-");
        failure.PlanPath.Should().Be(plan);
        File.Delete(failure.TracePath);
    }

    [Fact]
    public async Task A_search_in_which_an_action_never_ran_fails()
    {
        var explorer = board.Chat().Action("pin", step => step.PickAsync(step.Browser.FindAll(".missing")));

        (await FailsAsync(() => explorer.RunAsync(OneRun)))
            .Message.Should()
            .Contain("the action \"pin\" never ran. It was skipped");
    }

    [Theory]
    [InlineData(Guarantees.Delivered)]
    [InlineData(Guarantees.NoDuplicates)]
    public async Task A_search_in_which_no_token_was_seen_fails(Guarantees guarantee)
    {
        var explorer = board
            .Joined()
            .Action("say", step => Board.EnterAsync(step, "say"))
            .Observe("rows", user => user.FindAll(".misspelt"), guarantee)
            .SettleWithin(TimeSpan.FromMilliseconds(200));

        (await FailsAsync(() => explorer.RunAsync(OneRun)))
            .Message.Should()
            .Contain("no token was ever seen in \"rows\"");
    }

    [Fact]
    public async Task A_report_names_a_fault_that_never_ran()
    {
        var report = await board.Chat().Faults(Fault.Stall).RunAsync(OneRun with { MaxSteps = 1 });

        $"{report}".Should().Contain("No plan came to stall, so that is untested.");
    }

    [Fact]
    public async Task An_exception_in_the_set_up_is_reported_as_that_and_not_shrunk()
    {
        var calls = 0;
        var explorer = board.Chat().Setup(_ => ++calls > 0 ? throw new IOException("No database") : Task.CompletedTask);

        var error = await Assert.ThrowsAsync<BrowserException>(() =>
            explorer.RunAsync(OneRun with { ShrinkBudget = TimeSpan.FromMinutes(1) })
        );

        error.Message.Should().Contain("set-up failed").And.Contain("Setup threw IOException: No database");
        calls.Should().Be(1);
    }

    [Fact]
    public async Task A_failure_that_never_repeats_is_reported_with_its_first_trace_and_with_secrets_masked()
    {
        await board.Users["bob"].NavigateAsync("data:text/html,<input>");
        await board.Users["bob"].Find("input").SetValueAsync(new Secret("hunter2-hunter2"));
        var calls = 0;
        var explorer = board
            .Chat()
            .Always("luck", _ =>
                ++calls == 1 ? throw new InvalidDataException("Saw hunter2-hunter2") : Task.CompletedTask
            );

        var failure = await FailsAsync(() => explorer.RunAsync(OneRun with { ShrinkBudget = TimeSpan.FromMinutes(1) }));

        failure
            .Message.Should()
            .StartWith("\"luck\" did not always hold: InvalidDataException: Saw ")
            .And.Contain("failed in 0 of 5 replays")
            .And.NotContain("hunter2");
        (await File.ReadAllTextAsync(failure.TracePath)).Should().Contain("did not always hold");
    }

    [Fact]
    public async Task An_eventual_check_is_waited_for_and_fails_if_it_never_holds()
    {
        var calls = 0;
        await board
            .Chat()
            .Eventually("late", _ => ++calls < 3 ? throw new InvalidDataException() : Task.CompletedTask)
            .RunAsync(OneRun);

        var never = board
            .Chat()
            .SettleWithin(TimeSpan.FromMilliseconds(200))
            .Eventually("never", _ => throw new InvalidDataException("No"));
        (await FailsAsync(() => never.RunAsync(OneRun)))
            .Message.Should()
            .StartWith("\"never\" did not come to hold: InvalidDataException: No");
    }

    [Fact]
    public async Task A_page_error_fails_a_run_unless_it_is_allowed()
    {
        var plan = PlanOf("""{ "user": "ann", "start": "offline" }""", Say);
        var explorer = board
            .Joined(Bug.ThrowsOffline)
            .Faults(Fault.Offline)
            .Action("say", async step =>
            {
                await Expect(step.Browser.Find("output")).ToHaveTextAsync("Offline");
                await Board.EnterAsync(step, "say");
            });
        var allowed = 0;

        await explorer
            .AllowPageErrors(error => error.Message.Contains("Cannot send", StringComparison.Ordinal) && ++allowed > 0)
            .ReplayAsync(plan);

        allowed.Should().Be(1);
        var failure = await FailsAsync(() => explorer.AllowPageErrors(_ => false).ReplayAsync(plan));
        failure.Message.Should().Match("A page had an uncaught error: ann's page threw *Cannot send ann-*");
        File.Delete(failure.TracePath);
    }

    [Fact]
    public async Task A_cancellation_heals_every_fault()
    {
        using var cancellation = new CancellationTokenSource();
        var isBroken = false;
        var restart = Fault.Custom(
            "restart",
            _ => Task.FromResult(isBroken = true),
            _ => Task.FromResult(isBroken = false)
        );
        var explorer = board
            .Chat()
            .Faults(Fault.Offline, Fault.Stall, restart)
            .Action("cancel", _ => cancellation.CancelAsync());
        var plan = PlanOf(
            """{ "user": "ann", "start": "offline" }""",
            """{ "user": "bob", "start": "stall" }""",
            """{ "user": "cy", "start": "restart" }""",
            """{ "user": "cy", "action": "cancel" }""",
            Say
        );

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => explorer.ReplayAsync(plan, cancellation.Token));

        isBroken.Should().BeFalse();
        (
            await board.Users.ExecuteAsync<bool>(
                "fetch(location.href, { cache: 'no-store' }).then(response => response.ok)"
            )
        )
            .Values.Should()
            .AllBeEquivalentTo(true);
    }

    [Fact]
    public async Task A_fault_that_a_member_cannot_have_is_refused_before_anything_runs()
    {
        await using var users = MultiRemote.Of(
            new Dictionary<string, IBrowser> { ["dan"] = await Remote.StartAsync(Loopback.Chrome) }
        );
        var explorer = board
            .Joined(users: users)
            .Setup(_ => throw new InvalidOperationException())
            .Action("say", step => Board.EnterAsync(step, "say"));

        var error = await Assert.ThrowsAsync<UnsupportedCommandException>(() =>
            explorer.Faults(Fault.Stall).RunAsync(OneRun)
        );

        error.Message.Should().StartWith("The fault Stall cannot be made for dan.");
    }

    private static Task<ExplorationFailedException> FailsAsync(Func<Task> work) =>
        Assert.ThrowsAsync<ExplorationFailedException>(work);

    private string PlanOf(params string[] steps)
    {
        var path = Path.Combine(_folder.Folder, "given.plan.json");
        File.WriteAllText(path, $$"""{ "formatVersion": 1, "steps": [{{string.Join(',', steps)}}] }""");
        return path;
    }
}
