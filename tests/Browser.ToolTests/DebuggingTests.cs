using System.Diagnostics;
using SuiteTests;

namespace ToolTests;

public sealed class DebuggingTests : MockedRun
{
    [Fact]
    public async Task No_time_limit_runs_while_the_inspector_is_open_and_it_runs_again_afterwards()
    {
        var limit = TimeSpan.FromSeconds(3);
        Settings = Settings with { Debug = true, TestTimeout = limit };
        var hasResumed = false;

        var outcome = await TestAsync("Stops", async test =>
        {
            var opened = InspectorClient.UntilOpenedAsync(test.Browser);
            var inspecting = test.Browser.InspectAsync();
            using var person = await InspectorClient.ConnectAsync(await opened);
            await Task.Delay(limit + Moment);
            await person.SendAsync(new { type = "resume" });
            await inspecting;
            hasResumed = true;

            // The time-out is a failure, which opens the inspector again.
            test.Browser.On<InspectorOpened>(inspector => ResumeAsync(inspector.Url));
            await Hang(test);
        });

        hasResumed.Should().BeTrue();
        outcome.Error.Should().BeOfType<TestTimeoutException>().Which.Message.Should().Contain("Pause");
    }

    [Fact]
    public async Task Debugging_opens_it_at_the_first_failure_alone_with_every_user_alive()
    {
        Settings = Settings with { Debug = true };
        var seen = new List<string>();

        await TestAsync("Passes", test => WatchAsync(test, Pass));
        var first = await TestAsync("Fails", test => WatchAsync(test, Fail));
        await TestAsync("FailsToo", test => WatchAsync(test, Fail));

        first.Error!.Message.Should().Be("Out of stock.");
        seen.Should()
            .SatisfyRespectively(
                users => users.Should().Contain("ann").And.Contain("bob"),
                state => state.Should().Contain("Fails failed").And.Contain("Out of stock.").And.Contain("getTitle"),
                sessions => sessions.Should().Be("3 closed", "those are the sessions of the test before")
            );

        async Task WatchAsync(RunningTest test, Func<RunningTest, Task> end)
        {
            var users = await test.StartUsersAsync("ann", "bob");
            await users.EachAsync((_, user) => user.WebDriver.SendAsync("getTitle"));
            users["ann"]
                .On<InspectorOpened>(async inspector =>
                {
                    using var person = await InspectorClient.ConnectAsync(inspector.Url);
                    seen.Add($"{await person.UntilAsync("users")}");
                    seen.Add($"{await person.UntilAsync("state", "failed")}");
                    seen.Add($"{CountOf("deleteSession")} closed");
                    await person.SendAsync(new { type = "resume" });
                });
            await end(test);
        }
    }

    [Fact]
    public async Task Slow_motion_waits_before_an_action_and_not_before_a_read()
    {
        var pause = TimeSpan.FromMilliseconds(200);
        await using var paced = await Remote.StartAsync(Loopback.Chrome, new() { SlowMotion = pause });
        await using var frozen = await Remote.StartAsync(Loopback.Chrome, new() { SlowMotion = TimeSpan.FromHours(1) });
        using var cancellation = new CancellationTokenSource();

        var clock = Stopwatch.StartNew();
        await paced.PressAsync("a");
        clock.Elapsed.Should().BeGreaterThan(pause * 0.9);

        var held = frozen.ExecuteAsync("document.title = 'Early'", null, cancellation.Token);
        (await frozen.GetTitleAsync()).Should().BeEmpty();
        await cancellation.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => held);
    }

    [Fact]
    public void The_settings_have_keys_for_it()
    {
        Results.Write("browsersettings.json", """{ "debug": true, "slowMotion": "250ms", "inspectorPort": 9323 }""");
        var settings = SettingsReader.Read(Results.Folder, GetType().Assembly, "NONE_");

        (settings.Debug, settings.Options.SlowMotion.Milliseconds, settings.Options.Inspector.Port)
            .Should()
            .Be((true, 250, 9323));
    }

    private static async Task ResumeAsync(Uri url)
    {
        using var person = await InspectorClient.ConnectAsync(url);
        await person.SendAsync(new { type = "resume" });
    }
}
