using System.Collections.Concurrent;

namespace SuiteTests;

/// <summary>Notes each hook, and may do something in it.</summary>
internal sealed class SpyService(Func<string, Task>? react = null) : BrowserService
{
    public ConcurrentQueue<string> Calls { get; } = new();

    public static SpyService Throwing(string hook, Exception error) =>
        new(name => name.StartsWith(hook, StringComparison.Ordinal) ? throw error : Task.CompletedTask);

    public override Task PrepareAsync(RunReport run, CancellationToken cancellationToken) => NoteAsync("prepare");

    public override Task BeforeSuiteAsync(SuiteReport suite, CancellationToken cancellationToken) =>
        NoteAsync("before suite");

    public override Task BeforeSessionAsync(TestSession session, CancellationToken cancellationToken) =>
        NoteAsync("before session");

    public override Task BeforeTestAsync(RunningTest test, CancellationToken cancellationToken) =>
        NoteAsync("before test");

    public override Task BeforeHookAsync(RunningTest test, HookReport hook, CancellationToken cancellationToken) =>
        NoteAsync("before hook");

    public override Task BeforeStepAsync(RunningTest scenario, TestReport step, CancellationToken cancellationToken) =>
        NoteAsync($"before step {step.Title}");

    public override Task BeforeCommandAsync(RunningTest test, CommandCall call, CancellationToken cancellationToken) =>
        NoteAsync("before command");

    public override Task AfterCommandAsync(
        RunningTest test,
        CommandCall call,
        CommandOutcome outcome,
        CancellationToken cancellationToken
    ) => NoteAsync("after command");

    public override Task AfterStepAsync(
        RunningTest scenario,
        TestReport step,
        TestOutcome outcome,
        CancellationToken cancellationToken
    ) => NoteAsync($"after step {outcome.State}");

    public override Task AfterHookAsync(
        RunningTest test,
        HookReport hook,
        TestOutcome outcome,
        CancellationToken cancellationToken
    ) => NoteAsync("after hook");

    public override Task AfterTestAsync(RunningTest test, TestOutcome outcome, CancellationToken cancellationToken) =>
        NoteAsync($"after test {outcome.State}");

    public override Task AfterSessionAsync(TestSession session, CancellationToken cancellationToken) =>
        NoteAsync("after session");

    public override Task AfterSuiteAsync(SuiteReport suite, CancellationToken cancellationToken) =>
        NoteAsync("after suite");

    public override Task CompleteAsync(RunReport run, CancellationToken cancellationToken) => NoteAsync("complete");

    private async Task NoteAsync(string hook)
    {
        // A hook that was not awaited would be noted out of order.
        await Task.Yield();
        Calls.Enqueue(hook);
        await (react?.Invoke(hook) ?? Task.CompletedTask);
    }
}
