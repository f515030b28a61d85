using Fluent.Browser.Reqnroll;
using Reqnroll.Bindings;
using Reqnroll.Infrastructure;
using Reqnroll.Plugins;
using Reqnroll.UnitTestProvider;

[assembly: RuntimePlugin(typeof(BrowserPlugin))]

namespace Fluent.Browser.Reqnroll;

/// <summary>What Reqnroll finds in the output folder, so that referencing the package is all the set-up.</summary>
internal sealed class BrowserPlugin : IRuntimePlugin
{
    public void Initialize(
        RuntimePluginEvents runtimePluginEvents,
        RuntimePluginParameters runtimePluginParameters,
        UnitTestProviderConfiguration unitTestProviderConfiguration
    )
    {
        runtimePluginEvents.CustomizeGlobalDependencies += (_, global) =>
            global.ObjectContainer.RegisterTypeAs<LimitedInvoker, IAsyncBindingInvoker>();
        runtimePluginEvents.CustomizeTestThreadDependencies += (_, thread) =>
            thread.ObjectContainer.RegisterTypeAs<BrowserEngine, ITestExecutionEngine>();
    }
}
