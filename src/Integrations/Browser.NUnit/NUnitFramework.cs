using NUnit.Framework;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;

namespace Fluent.Browser.NUnit;

/// <summary>NUnit's terms in ours.</summary>
internal sealed class NUnitFramework : FrameworkTerms
{
    public static TestRun RunOf(ITest test) => RunHost.RunOf(FixtureOf(test).TypeInfo.Assembly, new NUnitFramework());

    public static TestFixture FixtureOf(ITest test) => test as TestFixture ?? FixtureOf(test.Parent!);

    public static IEnumerable<TestMethod> TestsOf(ITest test) =>
        test is TestMethod method ? [method] : test.Tests.SelectMany(TestsOf);

    public static TestInfo Describe(ITest test) =>
        TestInfo.OfMethod(
            FixtureOf(test).TypeInfo.Type,
            test.Method!.MethodInfo,
            test.Arguments,
            test.Name,
            FixtureOf(test).Arguments
        );

    /// <summary>Reports the browser tests under a suite that NUnit ended without running, and was asked for.</summary>
    public static void ReportUnstarted(ITestResult result, TestRun run)
    {
        if (TestBody.Of(result.Test) is { IsReported: false } body && !result.ResultState.Matches(ResultState.Explicit))
        {
            body.IsReported = true;
            run.Workers.AddUnstarted(Describe(result.Test), OutcomeOf(result, null));
        }

        foreach (var child in result.Children)
        {
            ReportUnstarted(child, run);
        }
    }

    /// <param name="thrown">The exception behind a failure, where one was seen.</param>
    public static TestOutcome OutcomeOf(ITestResult result, Exception? thrown) =>
        result.ResultState.Status switch
        {
            TestStatus.Passed or TestStatus.Warning => TestOutcome.Passed,
            TestStatus.Failed => TestOutcome.Failed(thrown ?? new FrameworkFailure(result.Message, result.StackTrace)),
            _ => TestOutcome.Skipped(result.Message),
        };

    /// <summary>NUnit notes a failed assertion in the test's result, even if its exception is caught.</summary>
    public override async Task IsolateAsync(Func<Task> hook)
    {
        var output = TestExecutionContext.CurrentContext.OutWriter;
        using var isolation = new TestExecutionContext.IsolatedContext();
        var result = TestExecutionContext.CurrentContext.CurrentResult;
        try
        {
            await hook().ConfigureAwait(false);
        }
        finally
        {
            await output.WriteAsync(result.Output).ConfigureAwait(false);
        }
    }

    /// <summary><c>Assert.Warn</c> would make VSTest count the test as skipped.</summary>
    public override void Warn(string message) => TestContext.Error.WriteLine($"Warning: {message}");

    protected override string? SkipReasonOf(Exception error) =>
        error is IgnoreException or InconclusiveException ? error.Message : null;

    protected override Exception Translate(SkipTestException skip) => new IgnoreException(skip.Message);
}
