using Microsoft.Extensions.Logging;
using static Fluent.Browser.Expect.Expectations;

namespace SuiteTests;

public sealed class ForgottenAwaitTests : MockedRun
{
    private IEnumerable<string> Warnings =>
        Events.OfType<LogWritten>().Where(log => log.Level == LogLevel.Warning).Select(log => log.Message);

    [Fact]
    public async Task A_matcher_that_is_left_running_gets_a_warning_that_names_it()
    {
        var outcome = await TestAsync("Forgets", _ => Forget(Expect(Never).ToEqualAsync(1)));
        await CompleteAsync();

        outcome.State.Should().Be(TestState.Passed);
        Warnings.Should().ContainSingle().Which.Should().Match("*Forgets ended*: Expect(the value).ToEqualAsync");
    }

    [Fact]
    public async Task The_setting_fails_the_test_and_names_a_groups_matcher_once()
    {
        Settings = Settings with { FailOnUnawaitedMatcher = true };
        Driver.Reply("executeAsyncScript", MockDriverReply.Silence);
        Driver.Reply("executeScript", MockDriverReply.Silence);

        var outcome = await TestAsync("Forgets", async test =>
        {
            var users = await test.StartUsersAsync("ann", "bob");
            await Forget(Expect(users.Find("#cart")).ToExistAsync());
        });

        outcome
            .Error.Should()
            .BeOfType<UnawaitedMatcherException>()
            .Which.Message.Should()
            .EndWith("""missing: Expect(Find("#cart")).ToExistAsync""");
    }

    [Fact]
    public async Task Neither_an_awaited_matcher_nor_another_tests_is_blamed()
    {
        Settings = Settings with { FailOnUnawaitedMatcher = true, MaxInstances = 2 };
        var started = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        var value = new TaskCompletionSource<int>(TaskCreationOptions.RunContinuationsAsynchronously);
        var waiting = TestAsync("Waits", _ => Expect(() =>
                {
                    started.TrySetResult();
                    return value.Task;
                })
                .ToEqualAsync(1));
        await started.Task;

        var other = await TestAsync("Passes", _ => Expect(() => Task.FromResult(1)).ToEqualAsync(1));
        value.SetResult(1);

        (other.State, (await waiting).State).Should().Be((TestState.Passed, TestState.Passed));
    }

    [Fact]
    public async Task A_test_that_fails_keeps_its_own_failure()
    {
        Settings = Settings with { FailOnUnawaitedMatcher = true };

        var outcome = await TestAsync("Fails", test => Task.WhenAll(Forget(Expect(Never).ToEqualAsync(1)), Fail(test)));

        outcome.Error!.Message.Should().Be("Out of stock.");
    }

    private static Task<int> Never() => new TaskCompletionSource<int>().Task;

    private static Task Forget(Task _) => Task.CompletedTask;
}
