using System.Diagnostics;
using System.Reflection;
using Reqnroll.Bindings;
using Reqnroll.Bindings.Reflection;
using Reqnroll.Infrastructure;
using Reqnroll.Tracing;

namespace Fluent.Browser.Reqnroll;

/// <summary>Gives a scenario's step definitions and hooks their time limits and retries.</summary>
[StackTraceHidden]
internal sealed class LimitedInvoker(BindingInvoker inner) : IAsyncBindingInvoker
{
    public async Task<object> InvokeBindingAsync(
        IBinding binding,
        IContextManager contextManager,
        object[] arguments,
        ITestTracer testTracer,
        DurationHolder durationHolder
    )
    {
        object result = null!;
        var container = contextManager.ScenarioContext?.ScenarioContainer;
        var execution =
            container?.IsRegistered<ScenarioExecution>() == true ? container.Resolve<ScenarioExecution>() : null;
        await (
            (binding, execution?.Scope) switch
            {
                (IStepDefinitionBinding, { Limit: null }) => execution!.RunStepAsync(
                    InvokeAsync,
                    (binding.Method as RuntimeBindingMethod)
                        ?.MethodInfo.GetCustomAttribute<RetryStepAttribute>()
                        ?.Retries
                ),
                (IHookBinding hook, { Limit: null } scope) => scope.RunHookAsync(
                    $"{hook.HookType} {hook.Method.Name}",
                    _ => InvokeAsync()
                ),
                _ => InvokeAsync(),
            }
        ).ConfigureAwait(true);
        return result;

        async Task InvokeAsync() =>
            result = await inner
                .InvokeBindingAsync(binding, contextManager, arguments, testTracer, durationHolder)
                .ConfigureAwait(false);
    }
}
