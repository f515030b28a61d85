using System.Diagnostics;
using System.Runtime.CompilerServices;
using TUnit.Core;
using NativeState = TUnit.Core.TestState;

namespace Fluent.Browser.TUnit;

/// <summary>One test through its attempts. TUnit repeats it, with a new instance, for as long as this asks.</summary>
[StackTraceHidden]
internal sealed class TestAttempts(TestContext context)
{
    private static readonly ConditionalWeakTable<TestContext, TestAttempts> ByTest = [];

    private TestExecution? _execution;
    private Exception? _thrown;

    // Null until the running attempt has ended.
    private bool? _willRetry;

    private TestRun Run => TUnitFramework.RunOf(context);

    private TestExecution Execution => _execution ??= new TestExecution(Run, TUnitFramework.Describe(context));

    private BrowserTest Instance => (BrowserTest)context.Metadata.TestDetails.ClassInstance;

    public static TestAttempts Of(TestContext context) => ByTest.GetValue(context, _ => new TestAttempts(context));

    public Task StartAsync() => Instance.StartAsync(Execution);

    public async Task RunBodyAsync(Func<Task> body)
    {
        _thrown = await Failures.CatchAsync(() => Instance.RunBodyAsync(body)).ConfigureAwait(false);
        if (Run.Framework.OutcomeOf(_thrown).Error is { } failure)
        {
            // TUnit takes a test's failure from here, before the attempt has ended.
            var evidence = Instance.Scope.Evidence;
            var causes = await evidence.DescribeCausesAsync().ConfigureAwait(false);
            throw new FailureWithNotes(failure, evidence.WithPointers(causes));
        }

        Failures.ThrowIfAny(_thrown);
    }

    public async Task EndAsync()
    {
        var execution = Execution;
        var scope = execution.Scope;
        var outcome = Outcome();
        _willRetry = await execution.EndAttemptAsync(outcome).ConfigureAwait(false);
        var unsaid = _thrown is null ? scope?.FailureNotes : scope?.Traces.Transcripts;
        _thrown = null;
        if (_willRetry == false)
        {
            _execution = null;
            if (outcome.Error is not null && unsaid is not null)
            {
                context.Output.WriteLine(unsaid);
            }

            foreach (var file in execution.Attachments)
            {
                context.Output.AttachArtifact(file.Path, file.Name);
            }
        }
    }

    public bool WillRetryAfter(Exception error)
    {
        // TUnit raises no end for an attempt whose constructor or class hook failed.
        if (_willRetry is not { } willRetry)
        {
            Run.Workers.AddUnstarted(TUnitFramework.Describe(context), Run.Framework.OutcomeOf(error));
            return false;
        }

        _willRetry = null;
        return willRetry;
    }

    private TestOutcome Outcome() =>
        context.Execution.Result switch
        {
            { State: NativeState.Passed } => TestOutcome.Passed,
            { State: NativeState.Skipped } => TestOutcome.Skipped(context.Execution.SkipReason ?? ""),
            var result => Run.Framework.OutcomeOf(
                _thrown ?? result?.Exception ?? new FrameworkFailure($"TUnit ended the test as {result?.State}.")
            ),
        };
}
