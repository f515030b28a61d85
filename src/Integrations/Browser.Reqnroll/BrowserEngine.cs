using System.Diagnostics;
using Reqnroll;
using Reqnroll.Bindings;
using Reqnroll.BoDi;
using Reqnroll.Infrastructure;

namespace Fluent.Browser.Reqnroll;

/// <summary>
/// Stands between the generated tests and Reqnroll's engine, and hands each scenario to a <see cref="ScenarioPlayer"/>.
/// </summary>
[StackTraceHidden]
internal sealed class BrowserEngine(TestExecutionEngine inner, IObjectContainer container) : ITestExecutionEngine
{
    private ScenarioPlayer? _player;
    private RuleInfo? _rule;

    public FeatureContext FeatureContext => inner.FeatureContext;

    public ScenarioContext ScenarioContext => inner.ScenarioContext;

    public ITestThreadContext TestThreadContext => inner.TestThreadContext;

    public Task OnTestRunStartAsync() => inner.OnTestRunStartAsync();

    public async Task OnTestRunEndAsync()
    {
        try
        {
            await inner.OnTestRunEndAsync().ConfigureAwait(false);
        }
        finally
        {
            await RunHost.CompleteAllAsync().ConfigureAwait(false);
        }
    }

    public Task OnFeatureStartAsync(FeatureInfo featureInfo) => inner.OnFeatureStartAsync(featureInfo);

    public Task OnFeatureEndAsync() => inner.OnFeatureEndAsync();

    public void OnScenarioInitialize(ScenarioInfo scenarioInfo, RuleInfo ruleInfo)
    {
        _player = null;
        _rule = ruleInfo;
        inner.OnScenarioInitialize(scenarioInfo, ruleInfo);
    }

    public Task OnScenarioStartAsync()
    {
        _player = new ScenarioPlayer(inner, container, _rule);
        return _player.StartAsync();
    }

    public Task OnScenarioSkippedAsync() => inner.OnScenarioSkippedAsync();

    public Task StepAsync(
        StepDefinitionKeyword stepDefinitionKeyword,
        string keyword,
        string text,
        string multilineTextArg,
        Table tableArg
    ) =>
        _player is { IsInStep: false }
            ? _player.StepAsync(new Step(stepDefinitionKeyword, keyword, text, multilineTextArg, tableArg))
            : inner.StepAsync(stepDefinitionKeyword, keyword, text, multilineTextArg, tableArg);

    public Task OnAfterLastStepAsync() => _player?.FinishAsync() ?? inner.OnAfterLastStepAsync();

    public Task OnScenarioEndAsync() => inner.OnScenarioEndAsync();

    public void Pending() => inner.Pending();
}
