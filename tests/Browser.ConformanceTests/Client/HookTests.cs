using System.Collections.Concurrent;
using System.Diagnostics;

namespace ConformanceTests.Client;

public sealed class HookTests : Conformance
{
    [Fact]
    public async Task Hooks_run_once_around_each_command_until_disposed()
    {
        await Show("<title>Page</title><b>bold</b>");
        var log = new List<string>();
        using (Browser.BeforeCommand(async call => log.Add($"before {call} on {await call.Browser.GetTitleAsync()}")))
        using (
            Browser.AfterCommand(
                (call, outcome) =>
                    Task.Run(() => log.Add($"after {call.Name}: {outcome.Result}{outcome.Error?.GetType().Name}"))
            )
        )
        {
            await TextOf("b");
            await Fails<ElementNotFoundException>(() => Browser.Find("i").WithTimeout(Brief).ClickAsync());
        }

        await TextOf("b");
        log.Should()
            .Equal(
                "before Find(\"b\").GetText() on Page",
                "after GetText: bold",
                "before Find(\"i\").Click() on Page",
                "after Click: ElementNotFoundException"
            );
    }

    [Fact]
    public async Task Hooks_of_one_kind_run_concurrently()
    {
        var (first, second) = (new TaskCompletionSource(), new TaskCompletionSource());
        Browser.BeforeCommand(_ => first.TrySetResult() ? second.Task : Task.CompletedTask);
        Browser.BeforeCommand(_ => second.TrySetResult() ? first.Task : Task.CompletedTask);

        (await Browser.GetTitleAsync()).Should().BeEmpty();
    }

    [Fact]
    public async Task A_hook_in_progress_does_not_silence_a_concurrent_command()
    {
        var (arrived, both) = (0, new TaskCompletionSource());
        Browser.BeforeCommand(_ =>
            Interlocked.Increment(ref arrived) == 2 && both.TrySetResult() ? Task.CompletedTask : both.Task
        );

        await Task.WhenAll(Browser.GetTitleAsync(), Browser.GetUrlAsync());
        arrived.Should().Be(2);
    }

    [Fact]
    public async Task A_hook_that_throws_raises_an_event_and_the_command_goes_on()
    {
        var failures = new List<string>();
        Browser.On<HookFailed>(failure => failures.Add(failure.Error.Message));
        Browser.BeforeCommand(_ => throw new InvalidDataException("before"));
        Browser.AfterCommand((_, _) => Task.FromException(new InvalidDataException("after")));

        (await Eval<int>("6 * 7")).Should().Be(42);
        failures.Should().Equal("before", "after");
    }

    [Fact]
    public async Task A_handler_of_command_events_may_call_commands()
    {
        var titles = new ConcurrentQueue<Task<string>>();
        Browser.On<CommandEnded>(ended => titles.Enqueue(ended.Call.Browser.GetTitleAsync()));

        await Show("<title>Once</title>");
        (await Task.WhenAll(titles)).Should().Equal("Once");
    }

    [Fact]
    public async Task Each_command_is_an_activity_under_its_caller()
    {
        var ended = new ConcurrentQueue<Activity>();
        using var listener = new ActivityListener
        {
            ShouldListenTo = source => source.Name == "Fluent.Browser",
            Sample = (ref _) => ActivitySamplingResult.AllData,
            ActivityStopped = ended.Enqueue,
        };
        ActivitySource.AddActivityListener(listener);
        Browser.AddCommand("outer", (IBrowser self) => self.ExecuteAsync("throw 1"));

        await Fails<ScriptException>(() => Browser.CallAsync("outer"));

        var mine = ended
            .Where(activity => Equals(activity.GetTagItem("browser.session.id"), Browser.SessionId))
            .ToList();
        mine.Select(activity => (activity.Parent?.DisplayName, activity.DisplayName, activity.Status))
            .Should()
            .Equal(("outer", "Execute", ActivityStatusCode.Error), (null, "outer", ActivityStatusCode.Error));
    }
}
