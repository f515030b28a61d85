using System.Diagnostics;

namespace Fluent.Browser.MSTest;

/// <summary>
/// One attempt at a test. MSTest builds the instance and calls the body itself, so the time limit runs from the first
/// initializer to the last clean-up method.
/// </summary>
/// <param name="executionOf">Takes the test's display name.</param>
[StackTraceHidden]
internal sealed class Attempt(Func<string?, TestExecution> executionOf, FrameworkTerms framework)
{
    private static readonly TimeSpan TimeToUnwind = TimeSpan.FromSeconds(5);
    private static readonly AsyncLocal<Attempt?> Ambient = new();

    private readonly TaskCompletionSource _expired = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly MatcherWatch _matchers = new();
    private BrowserTest _test = null!;
    private TimeLimit? _limit;
    private TestOutcome? _outcome;

    public static Attempt? Current => Ambient.Value;

    public async Task<(TestResult[] Results, TestOutcome Outcome)> RunAsync(Func<Task<TestResult[]>> execute)
    {
        Ambient.Value = this;
        _matchers.Listen();
        var running = execute();
        if (await Task.WhenAny(running, _expired.Task).ConfigureAwait(false) != running)
        {
            await ((Task)running).WaitAsync(TimeToUnwind).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            var timedOut = TestOutcome.Failed(_limit!.Failure!);

            // A body that ignores its time-out is left behind, unless its clean-up has begun.
            if (!running.IsCompleted && Interlocked.CompareExchange(ref _outcome, timedOut, null) is null)
            {
                await CleanUpAfterAsync(timedOut).ConfigureAwait(false);

                // As MSTest does in the clean-up that it now never reaches. A retry would otherwise start cancelled.
                typeof(TestContext)
                    .GetProperty(nameof(TestContext.CancellationTokenSource))!
                    .SetValue(_test.TestContext, new CancellationTokenSource());
                return (
                    [new TestResult { Outcome = UnitTestOutcome.Timeout, TestFailureException = timedOut.Error }],
                    timedOut
                );
            }
        }

        var results = await running.ConfigureAwait(false);

        // MSTest skips the base class's clean-up once the class's own has thrown.
        if (_outcome is null && _test is { HasStarted: true })
        {
            _outcome = _limit?.Failure is { } expired ? TestOutcome.Failed(expired) : OutcomeOf(results);
            await CleanUpAfterAsync(_outcome).ConfigureAwait(false);
        }

        return (results, _outcome is { State: not TestState.Passed } known ? known : OutcomeOf(results));
    }

    public async Task StartAsync(BrowserTest test)
    {
        _test = test;
        await test.StartAsync(executionOf(test.TestContext.TestDisplayName)).ConfigureAwait(false);
        test.Scope.Matchers = _matchers;
        await test.RunBeforeEachAsync().ConfigureAwait(false);
        _limit = test.Scope.StartLimit("The test", test.CurrentTest.Settings.TestTimeout);
        _limit.Token.Register(test.TestContext.CancellationTokenSource.Cancel);
        _limit.Token.Register(() => _expired.TrySetResult());
    }

    public void Warn(string message) => _test.TestContext.DisplayMessage(MessageLevel.Warning, $"Warning: {message}");

    public async Task CleanUpAsync()
    {
        var thrown = _test.TestContext.TestException;
        var error = _limit is null
            ? thrown
            : _limit.Explain(thrown) ?? await _test.Scope.CheckEndAsync().ConfigureAwait(false);
        var outcome = framework.OutcomeOf(error);
        if (Interlocked.CompareExchange(ref _outcome, outcome, null) is not null || !_test.HasStarted)
        {
            return;
        }

        var afterwards = await CleanUpAfterAsync(outcome).ConfigureAwait(false);

        // MSTest knows what the body threw, and has to be told of the rest.
        Failures.ThrowIfAny(
            error != thrown ? error
            : outcome.State == TestState.Failed ? null
            : afterwards
        );
    }

    /// <returns>What the hook threw, or null.</returns>
    private async Task<Exception?> CleanUpAfterAsync(TestOutcome outcome)
    {
        _test.Scope.EndLimit();
        await _test.Scope.CaptureAsync(outcome).ConfigureAwait(false);
        return await Failures.CatchAsync(_test.RunAfterEachAsync).ConfigureAwait(false);
    }

    private TestOutcome OutcomeOf(TestResult[] results) =>
        results.FirstOrDefault(result => result.Outcome != UnitTestOutcome.Passed) switch
        {
            null => TestOutcome.Passed,
            { TestFailureException: { } wrapper } => framework.OutcomeOf(
                wrapper is AggregateException ? wrapper : wrapper.InnerException ?? wrapper
            ),
            var other => TestOutcome.Failed(
                new FrameworkFailure($"MSTest ended the test with the outcome {other.Outcome}.")
            ),
        };
}
