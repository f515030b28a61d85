using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;
using static Fluent.Browser.Expect.Expectations;

namespace SuiteTests;

public sealed class LogInTests : ChatRun
{
    private const string Token = "c2VjcmV0LXRva2VuLW9mLXRoZS11c2Vy";

    [Fact]
    public async Task Each_user_logs_in_once_and_the_state_reaches_every_session_but_no_result()
    {
        var logIns = new ConcurrentQueue<string>();
        var cookies = new ConcurrentQueue<string>();
        UseBrowser(Loopback.Chrome);
        Host(new());
        Report("json", "junit", "html", "allure");
        Settings = Settings with
        {
            LogIn = LogInWithStorageAsync,
            LogInAs = "ann",
            Trace = TraceMode.Always,
            LogLevel = LogLevel.Trace,
            TestTimeout = Patience * 3,
        };

        var outcomes = await Task.WhenAll(TestAsync("First", VisitAsync), TestAsync("Second", VisitAsync));
        await CompleteAsync();

        outcomes.Select(outcome => outcome.Error).Should().AllSatisfy(error => error.Should().BeNull());
        logIns.Should().BeEquivalentTo("ann", "bob");
        cookies.Should().NotBeEmpty();
        Directory.GetFiles(Results["traces"]).Should().HaveCount(4);
        Directory
            .GetFiles(Results.Folder, "*", SearchOption.AllDirectories)
            .Where(file => cookies.Append(Token).Any(File.ReadAllText(file).Contains))
            .Should()
            .BeEmpty();

        async Task LogInWithStorageAsync(IBrowser browser, string user, CancellationToken cancellationToken)
        {
            logIns.Enqueue(user);
            await LogInAsync(browser, user, cancellationToken);
            await browser.ExecuteAsync($"localStorage.token = '{user} {Token}'", null, cancellationToken);
            var all = await browser.GetCookiesAsync(cancellationToken);
            cookies.Enqueue(all.Single(cookie => cookie.Name == ".AspNetCore.Cookies").Value);
        }

        static async Task VisitAsync(RunningTest test)
        {
            await ShouldBeAsync(test.Browser, "ann");
            await ShouldBeAsync((await test.StartUsersAsync("bob"))["bob"], "bob");
        }

        static async Task ShouldBeAsync(IBrowser browser, string user)
        {
            await browser.NavigateAsync("/");
            await Expect(browser.Find("#user")).ToHaveTextAsync(user);
            (await browser.ExecuteAsync<string>("localStorage.token")).Should().Be($"{user} {Token}");
        }
    }

    [Fact]
    public async Task A_log_in_that_fails_is_tried_once_and_stops_the_run()
    {
        var tries = 0;
        Settings = Settings with
        {
            LogIn = (_, _, _) => throw new IOException($"Wrong password on try {Interlocked.Increment(ref tries)}."),
            LogInAs = "ann",
            Retries = 2,
        };

        var outcomes = await Task.WhenAll(TestAsync("First", Pass), TestAsync("Second", Pass));
        var later = await TestAsync("Later", Pass);
        var run = await CompleteAsync();

        outcomes
            .Append(later)
            .Select(outcome => outcome.Error!.Message)
            .Should()
            .AllSatisfy(message => message.Should().EndWith("The log-in of \"ann\" failed. Wrong password on try 1."));
        run.Tests.Select(test => test.Attempts.Count).Should().Equal(1, 1, 1);
        run.Errors.Should().ContainSingle();
        run.Tests.SelectMany(test => test.LastAttempt.Attachments)
            .Select(file => file.Name)
            .Should()
            .Equal("Log-in of ann");
        (CountOf("newSession"), CountOf("deleteSession")).Should().Be((1, 1));
    }

    [Fact]
    public async Task A_log_in_that_hangs_has_the_time_of_a_hook()
    {
        Settings = Settings with
        {
            LogIn = (browser, _, token) => browser.PauseAsync(TimeSpan.FromHours(1), token),
            HookTimeout = Moment,
        };

        var outcome = await TestAsync("Waits", test => test.StartUsersAsync("bob"));

        outcome.Error!.Message.Should().Contain("The log-in of \"bob\" failed. It timed out after 1000 ms.");
        outcome.Error.Message.Should().EndWith("Its last command was Pause.");
    }

    [Fact]
    public async Task A_test_that_runs_out_of_time_during_a_log_in_says_so()
    {
        var release = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        Settings = Settings with { LogIn = (_, _, _) => release.Task, TestTimeout = Moment };

        var outcome = await TestAsync("Waits", test => test.StartUsersAsync("bob"));
        release.SetException(new SkipTestException("Too late."));

        outcome.Error!.Message.Should().EndWith("It was waiting for the log-in of \"bob\".");
    }

    [Fact]
    public async Task A_skip_during_a_log_in_stops_nothing()
    {
        Settings = Settings with { LogIn = (_, _, _) => throw new SkipTestException("No account.") };

        var skipped = await TestAsync("Skips", test => test.StartUsersAsync("bob"));
        var passed = await TestAsync("Passes", Pass);

        (skipped.SkipReason, passed.State).Should().Be(("No account.", TestState.Passed));
    }

    [Fact]
    public async Task A_user_with_no_way_to_log_in_is_refused()
    {
        Settings = Settings with { LogInAs = "ann" };

        var outcome = await TestAsync("Any", Pass);

        outcome.Error.Should().BeOfType<SettingsException>().Which.Message.Should().Contain("Set LogIn");
    }
}
