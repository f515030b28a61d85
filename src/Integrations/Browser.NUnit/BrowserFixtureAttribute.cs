using NUnit.Framework;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;

namespace Fluent.Browser.NUnit;

/// <summary>Wraps a fixture's methods as NUnit builds it, and later starts each test before its set-up.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class BrowserFixtureAttribute : Attribute, IApplyToTest, ITestAction
{
    public ActionTargets Targets => ActionTargets.Test;

    public void ApplyToTest(Test test)
    {
        if (test is not TestFixture fixture)
        {
            return;
        }

        foreach (
            var method in NUnitFramework
                .TestsOf(fixture)
                .Where(method => method.Method is not (WrappedMethod or { IsStatic: true }))
        )
        {
            method.Method = new TestBody(method.Method);
        }

        WrapHooks(nameof(fixture.SetUpMethods), fixture.SetUpMethods);
        WrapHooks(nameof(fixture.TearDownMethods), fixture.TearDownMethods);

        // The setters are protected, and the arrays take only NUnit's own kind of method.
        void WrapHooks(string property, IMethodInfo[] hooks) =>
            typeof(Test)
                .GetProperty(property)!
                .SetValue(
                    fixture,
                    Array.ConvertAll<IMethodInfo, IMethodInfo>(hooks, hook =>
                        hook as WrappedMethod ?? new HookBody(hook)
                    )
                );
    }

    public void BeforeTest(ITest test) =>
        (test.Method as TestBody)?.Start((BrowserTest)TestExecutionContext.CurrentContext.TestObject!);

    public void AfterTest(ITest test)
    {
        // The attempt ends further out, where the instance has been disposed.
    }
}
