namespace Fluent.Browser.MSTest;

/// <summary>Runs a test method as attempts, and gives MSTest the result of the last.</summary>
[AttributeUsage(AttributeTargets.Method)]
[System.Diagnostics.CodeAnalysis.SuppressMessage(
    "Usage",
    "MSTEST0057",
    Justification = "It is never written on a method, and takes its place in the source from the attribute that is."
)]
internal sealed class AttemptsAttribute(TestMethodAttribute inner)
    : TestMethodAttribute(inner.DeclaringFilePath, inner.DeclaringLineNumber ?? -1)
{
    public override async Task<TestResult[]> ExecuteAsync(ITestMethod testMethod)
    {
        var testClass = testMethod.MethodInfo.ReflectedType!;
        var run = MSTestFramework.RunOf(testClass);
        var execution = new TestExecution(
            run,
            TestInfo.OfMethod(
                testClass,
                testMethod.MethodInfo,
                testMethod.Arguments,
                TestContext.Current?.TestDisplayName
            )
        );
        PlannedTests.Seen(testClass, testMethod.TestMethodName);

        TestResult[] results;
        TestOutcome outcome;
        do
        {
            (results, outcome) = await new Attempt(execution, run.Framework)
                .RunAsync(() => inner.ExecuteAsync(testMethod))
                .ConfigureAwait(true);
        } while (await execution.EndAttemptAsync(outcome).ConfigureAwait(true));

        if (results is [.., var last])
        {
            // MSTest takes a SkipTestException from the body for a failure.
            last.Outcome = outcome.State == TestState.Pending ? UnitTestOutcome.Inconclusive : last.Outcome;
            last.ResultFiles = [.. last.ResultFiles ?? [], .. execution.Attachments.Select(file => file.Path)];
        }

        return results;
    }
}
