using NUnit.Framework;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;

namespace Fluent.Browser.NUnit;

/// <summary>Wraps a fixture's methods as it starts, and later starts each test before its set-up.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class BrowserFixtureAttribute : Attribute, IApplyToContext, ITestAction
{
    public ActionTargets Targets => ActionTargets.Test;

    // NUnit 4 builds a fixture's tests after it has applied the attributes, so that would be too early.
    public void ApplyToContext(TestExecutionContext context)
    {
        if (context.CurrentTest is not TestFixture fixture)
        {
            return;
        }

        foreach (var test in NUnitFramework.TestsOf(fixture))
        {
            TestBody.Of(test);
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
