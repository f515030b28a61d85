using NUnit.Framework;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;

namespace Fluent.Browser.NUnit;

/// <summary>
/// Stops the services and writes the reports after an assembly's last test. The package adds it to each assembly that
/// has browser tests, so write it only in one that references the library's projects.
/// </summary>
[AttributeUsage(AttributeTargets.Assembly)]
public sealed class BrowserRunAttribute : Attribute, ITestAction
{
    ActionTargets ITestAction.Targets => ActionTargets.Suite;

    void ITestAction.BeforeTest(ITest test)
    {
        // The run starts with its first browser test, so that a filter which leaves none starts no service.
    }

    void ITestAction.AfterTest(ITest test)
    {
        if (test is TestAssembly { Assembly: { } assembly } && RunHost.Find(assembly) is { } run)
        {
            var result = TestExecutionContext.CurrentContext.CurrentResult;
            NUnitFramework.ReportUnstarted(result, run);
            ReportTearDowns(result, run);
            Task.Run(run.CompleteAsync).GetAwaiter().GetResult();
        }
    }

    private static void ReportTearDowns(ITestResult result, TestRun run)
    {
        if (result is { Test.IsSuite: true, ResultState: { Status: TestStatus.Failed, Site: FailureSite.TearDown } })
        {
            run.ReportTearDown(result.FullName, new FrameworkFailure(result.Message, result.StackTrace));
        }

        foreach (var child in result.Children)
        {
            ReportTearDowns(child, run);
        }
    }
}
