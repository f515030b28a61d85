using Reqnroll;
using Reqnroll.ErrorHandling;
using Reqnroll.UnitTestProvider;

namespace Fluent.Browser.Reqnroll;

/// <summary>Reqnroll's terms, and those of the framework beneath it, in ours.</summary>
internal sealed class ReqnrollFramework(IUnitTestRuntimeProvider provider) : FrameworkTerms
{
    public override Task IsolateAsync(Func<Task> hook) => NUnitIsolation.RunAsync(hook);

    protected override string? SkipReasonOf(Exception error) =>
        error is PendingScenarioException or PendingStepException
        || provider.DetectExecutionStatus(error)
            is ScenarioExecutionStatus.Skipped
                or ScenarioExecutionStatus.StepDefinitionPending
            ? error.Message.Replace("$XunitDynamicSkip$", "", StringComparison.Ordinal)
            : null;
}
