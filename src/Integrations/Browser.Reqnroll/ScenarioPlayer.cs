using System.Diagnostics;
using Fluent.Browser.Multiremote;
using Reqnroll;
using Reqnroll.BoDi;
using Reqnroll.Configuration;
using Reqnroll.Infrastructure;
using Reqnroll.UnitTestProvider;

namespace Fluent.Browser.Reqnroll;

/// <summary>
/// Runs one scenario. The generated test calls the first attempt's steps, and a retry plays them again in a new
/// context.
/// </summary>
[StackTraceHidden]
internal sealed class ScenarioPlayer
{
    private readonly TestExecutionEngine _engine;
    private readonly IObjectContainer _thread;
    private readonly RuleInfo? _rule;
    private readonly TestRun _run;
    private readonly FeatureFile _feature;
    private readonly ScenarioExecution _execution;
    private readonly List<Step> _steps = [];
    private Exception? _obstacle;
    private TestOutcome? _stoppedBy;

    public ScenarioPlayer(TestExecutionEngine engine, IObjectContainer thread, RuleInfo? rule)
    {
        _engine = engine;
        _thread = thread;
        _rule = rule;
        var assembly = thread.Resolve<ITestAssemblyProvider>().TestAssembly;
        _run = RunHost.RunOf(assembly, new ReqnrollFramework(thread.Resolve<IUnitTestRuntimeProvider>()));
        _feature = FeatureFile.Of(engine.FeatureContext.FeatureInfo, assembly, _run);
        _execution = new ScenarioExecution(_run, _feature.Describe(engine.ScenarioContext.ScenarioInfo, rule));
    }

    /// <summary>Steps that a step calls are a part of it.</summary>
    public bool IsInStep => _execution.Scope?.Limit is not null;

    private ScenarioContext Context => _engine.ScenarioContext;

    public async Task StartAsync()
    {
        _stoppedBy = null;
        _obstacle = await Failures.CatchAsync(_execution.StartAttemptAsync).ConfigureAwait(true);
        if (_obstacle is not null)
        {
            // Hooks would find no browser.
            await _engine.OnScenarioSkippedAsync().ConfigureAwait(true);
            _stoppedBy = _run.Framework.OutcomeOf(_obstacle);
            return;
        }

        var test = _execution.Scope!.Test;
        var container = Context.ScenarioContainer;
        container.RegisterInstanceAs(_execution);
        container.RegisterInstanceAs(test);
        container.RegisterInstanceAs(test.Browser);
        container.RegisterFactoryAs<IMultiBrowser>(() =>
            Task.Run(() => test.StartUsersAsync()).GetAwaiter().GetResult()
        );
        await ObserveAsync(_engine.OnScenarioStartAsync).ConfigureAwait(true);
    }

    public Task StepAsync(Step step)
    {
        _steps.Add(step);
        return PlayAsync(step);
    }

    public async Task FinishAsync()
    {
        var scenario = Context.ScenarioInfo;
        var given = FrameworkObjects.In(Context.ScenarioContainer);
        var (outcome, error) = await EndAttemptAsync().ConfigureAwait(true);
        while (_execution.WillRetry)
        {
            _engine.OnScenarioInitialize(scenario, _rule);
            given.ForEach(entry => Context.ScenarioContainer.RegisterInstanceAs(entry.Instance, entry.Type));
            await StartAsync().ConfigureAwait(true);
            foreach (var step in _steps)
            {
                await PlayAsync(step).ConfigureAwait(true);
            }

            (outcome, error) = await EndAttemptAsync().ConfigureAwait(true);
        }

        await _feature.CountEndedAsync().ConfigureAwait(true);
        if (outcome.SkipReason is { } reason && error is SkipTestException)
        {
            _thread.Resolve<IUnitTestRuntimeProvider>().TestIgnore(reason);
        }

        Failures.ThrowIfAny(error);
    }

    private async Task PlayAsync(Step step)
    {
        var earlier = _stoppedBy;
        _execution.StartStep(step.Title, step.Argument);
        if (_obstacle is null)
        {
            // Also after a failure, when Reqnroll only notes the step.
            await ObserveAsync(() => _engine.StepAsync(step.Kind, step.Keyword, step.Text, step.DocString, step.Table))
                .ConfigureAwait(true);
        }

        var outcome = earlier is null
            ? _stoppedBy ?? TestOutcome.Passed
            : TestOutcome.Skipped(earlier.SkipReason ?? "The scenario had failed.");
        await _execution
            .EndStepAsync(
                outcome,
                isFinal: Context.ScenarioExecutionStatus
                    is ScenarioExecutionStatus.UndefinedStep
                        or ScenarioExecutionStatus.BindingError
            )
            .ConfigureAwait(true);
    }

    /// <summary>Notes what stops the scenario. Reqnroll keeps that too, and throws it after the last step.</summary>
    private async Task ObserveAsync(Func<Task> work)
    {
        var thrown = await Failures.CatchAsync(work).ConfigureAwait(true);
        _stoppedBy ??= Context.ScenarioExecutionStatus switch
        {
            ScenarioExecutionStatus.OK when thrown is null => null,
            ScenarioExecutionStatus.UndefinedStep => Undefined(),
            _ => _run.Framework.OutcomeOf(
                Context.TestError ?? thrown ?? new SkipTestException("The scenario was skipped.")
            ),
        };
    }

    private TestOutcome Undefined() =>
        _thread.Resolve<ReqnrollConfiguration>().MissingOrPendingStepsOutcome
            is MissingOrPendingStepsOutcome.Ignore
                or MissingOrPendingStepsOutcome.Inconclusive
            ? TestOutcome.Skipped("No step definition matches it.")
            : TestOutcome.Failed(new MissingStepDefinitionException());

    private async Task<(TestOutcome Outcome, Exception? Error)> EndAttemptAsync()
    {
        var error = _obstacle
            ?? await Failures.CatchAsync(_engine.OnAfterLastStepAsync).ConfigureAwait(true)
            ?? _stoppedBy?.Error;
        if (error is null && _stoppedBy is null && _execution.Scope is { } passed)
        {
            error = await passed.CheckEndAsync().ConfigureAwait(true);
        }

        var outcome = _stoppedBy ?? _run.Framework.OutcomeOf(error);
        if (
            await Failures.CatchAsync(_engine.OnScenarioEndAsync).ConfigureAwait(true) is { } afterwards
            && outcome.State != TestState.Failed
        )
        {
            outcome = _run.Framework.OutcomeOf(afterwards);
            error = afterwards;
        }

        var scope = _execution.Scope;
        foreach (var file in await _execution.EndAttemptAsync(outcome).ConfigureAwait(true))
        {
            FrameworkObjects.Attach(file, _thread);
        }

        return (outcome, error is null ? null : FailureWithNotes.Of(error, scope?.FailureNotes));
    }
}
