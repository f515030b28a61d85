using NUnit.Framework.Interfaces;

namespace Fluent.Browser.NUnit;

/// <summary>A <c>[SetUp]</c> or <c>[TearDown]</c> method, run as a hook.</summary>
internal sealed class HookBody(IMethodInfo inner) : WrappedMethod(inner)
{
    protected override Task RunAsync(BrowserTest instance, Func<Task> method) =>
        instance.Scope.RunHookAsync(Name, _ => method());
}
