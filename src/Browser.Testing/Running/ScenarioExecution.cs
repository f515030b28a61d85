using System.Diagnostics;

namespace Fluent.Browser.Testing;

/// <summary>One scenario, through all its attempts. It is reported as a suite, and each step as a test.</summary>
[StackTraceHidden]
internal sealed class ScenarioExecution(TestRun run, TestInfo info)
{
    private const string OutsideSteps = "Set-up and clean-up";

    // By position, so that a step which runs again in a later attempt is the same test.
    private readonly List<TestReport> _steps = [];
    private SuiteReport? _suite;
    private AttemptReport? _step;
    private AttemptReport? _failedStep;
    private TestReport? _failureOutsideSteps;
    private int _position;
    private int _attempts;

    /// <summary>The attempt that is running, or null.</summary>
    public TestScope? Scope { get; private set; }

    /// <summary>Whether the running attempt has failed, and another is to follow.</summary>
    public bool WillRetry { get; private set; }

    /// <inheritdoc cref="TestExecution.StartAttemptAsync"/>
    public async Task StartAttemptAsync()
    {
        _position = 0;
        _failedStep = null;
        WillRetry = false;
        Scope = await TestScope.AdmitAsync(run, info, ++_attempts, settings => settings).ConfigureAwait(false);
        _suite ??= Scope.Worker.StartScenario(info);
        await Scope.StartAsync(_suite, null).ConfigureAwait(false);
    }

    /// <summary>
    /// Starts the next step's report. The steps that follow a failure are left for the retry, if there is to be one.
    /// </summary>
    public void StartStep(string title, string? argument)
    {
        if (Scope is null || WillRetry)
        {
            return;
        }

        _step =
            _position < _steps.Count
                ? run.Journal.StartAttempt(_steps[_position])
                : run.Journal.StartTest(_suite!, title, argument);
        if (_position++ == _steps.Count)
        {
            _steps.Add((TestReport)_step.Owner);
        }

        Scope.Output.Attempt = _step;
    }

    /// <summary>Runs the step's definition within its time, until it passes or has no retries left.</summary>
    /// <param name="retries">The step's own number, in place of the settings'.</param>
    public async Task RunStepAsync(Func<Task> definition, int? retries)
    {
        var scope = Scope!;
        var step = (TestReport)_step!.Owner;
        var test = scope.Test;
        var settings = scope.Test.Settings;
        for (var number = 1; ; number++)
        {
            var mayRetry = number <= (retries ?? settings.StepRetries) || test.Attempt <= settings.Retries;
            var error = await Failures
                .CatchAsync(async () =>
                {
                    TestScope.SkipFor(
                        await run
                            .Services.AskAsync(nameof(BrowserService.BeforeStepAsync), _step, (service, token) =>
                                service.BeforeStepAsync(test, step, token)
                            )
                            .ConfigureAwait(false)
                    );
                    await scope
                        .RunLimitedAsync("The step", settings.StepTimeout ?? settings.TestTimeout, _ =>
                            mayRetry ? run.Framework.IsolateAsync(definition) : definition()
                        )
                        .ConfigureAwait(false);
                })
                .ConfigureAwait(false);
            var outcome = run.Framework.OutcomeOf(error);
            await run
                .Services.AfterAsync(nameof(BrowserService.AfterStepAsync), _step, (service, token) =>
                    service.AfterStepAsync(test, step, outcome, token)
                )
                .ConfigureAwait(false);
            if (!run.ShouldRetry(outcome, number, retries ?? settings.StepRetries))
            {
                await scope.CaptureAsync(outcome).ConfigureAwait(false);
                Failures.ThrowIfAny(error);
                return;
            }

            run.Journal.EndAttempt(_step, outcome, willRetry: true);
            scope.Output.Attempt = _step = run.Journal.StartAttempt(step);
        }
    }

    /// <param name="isFinal">
    /// Whether a failure is one that no retry can mend, such as a step with no definition.
    /// </param>
    public async Task EndStepAsync(TestOutcome outcome, bool isFinal)
    {
        if (_step is not { } step)
        {
            return;
        }

        _step = null;
        if (outcome.State == TestState.Failed && _failedStep is null)
        {
            _failedStep = step;
            WillRetry = !isFinal && run.ShouldRetry(outcome, _attempts, Scope!.Test.Settings.Retries);
            await Scope!.CaptureAsync(outcome).ConfigureAwait(false);
        }

        run.Journal.EndAttempt(step, outcome, WillRetry);
    }

    /// <summary>Ends the attempt and, unless <see cref="WillRetry"/>, the scenario.</summary>
    /// <returns>The attempt's files.</returns>
    public async Task<IReadOnlyList<ReportAttachment>> EndAttemptAsync(TestOutcome outcome)
    {
        using var scope = Scope;
        if (scope is not null)
        {
            var blamed = BlameHooksIfNeeded(outcome);
            scope.Output.Attempt = _failedStep ?? blamed ?? scope.Output.Attempt;
            await scope.EndAsync(outcome).ConfigureAwait(false);
            if (blamed is not null)
            {
                WillRetry = run.ShouldRetry(outcome, _attempts, scope.Test.Settings.Retries);
                run.Journal.EndAttempt(blamed, outcome, WillRetry);
            }
        }

        Scope = null;
        if (!WillRetry && _suite is not null)
        {
            run.Journal.EndSuite(_suite);
        }
        else if (_suite is null && outcome.State == TestState.Failed)
        {
            run.Workers.AddUnstarted(info, outcome, [OutsideSteps]);
        }

        return scope?.Output.Attachments ?? [];
    }

    /// <summary>
    /// A failure in a hook or at the start belongs to no step. It gets a test of its own, so that no report counts the
    /// scenario as passed.
    /// </summary>
    private AttemptReport? BlameHooksIfNeeded(TestOutcome outcome)
    {
        if (_failureOutsideSteps is not null && _failedStep is not null)
        {
            run.Journal.EndAttempt(run.Journal.StartAttempt(_failureOutsideSteps), TestOutcome.Passed);
        }

        if (_failedStep is not null || (_failureOutsideSteps is null && outcome.State != TestState.Failed))
        {
            return null;
        }

        var attempt = _failureOutsideSteps is null
            ? run.Journal.StartTest(_suite!, OutsideSteps)
            : run.Journal.StartAttempt(_failureOutsideSteps);
        _failureOutsideSteps = (TestReport)attempt.Owner;
        return attempt;
    }
}
