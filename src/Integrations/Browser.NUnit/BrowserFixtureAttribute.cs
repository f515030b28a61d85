using NUnit.Framework;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;

namespace Fluent.Browser.NUnit;

/// <summary>Wraps a fixture's methods as NUnit builds it, and later hears of the fixture's and each test's start and end.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class BrowserFixtureAttribute : Attribute, IApplyToTest, ITestAction
{
    public ActionTargets Targets => ActionTargets.Suite | ActionTargets.Test;

    public void ApplyToTest(Test test)
    {
        if (test is not TestFixture fixture)
        {
            return;
        }

        foreach (var method in NUnitFramework.TestsOf(fixture).Where(method => method.Method is not (WrappedMethod or { IsStatic: true })))
        {
            method.Method = new TestBody(method.Method);
        }

        foreach (var hooks in (IMethodInfo[][])[fixture.SetUpMethods, fixture.TearDownMethods])
        {
            for (var i = 0; i < hooks.Length; i++)
            {
                hooks[i] = hooks[i] is WrappedMethod ? hooks[i] : new HookBody(hooks[i]);
            }
        }
    }

    public void BeforeTest(ITest test)
    {
        if (test is TestFixture fixture)
        {
            FixtureTracker.Started(fixture);
        }
        else if (test.Method is TestBody body)
        {
            body.Start((BrowserTest)TestExecutionContext.CurrentContext.TestObject!);
        }
    }

    public void AfterTest(ITest test)
    {
        if (test is TestFixture fixture)
        {
            FixtureTracker.EndedAsync(fixture, TestExecutionContext.CurrentContext.CurrentResult).GetAwaiter().GetResult();
        }
    }
}
