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

        // Only an instance's context has the name of a row, so the execution starts with the first instance.
        TestExecution? execution = null;
        TestExecution ExecutionOf(string? displayName) =>
            execution ??= new TestExecution(
                run,
                TestInfo.OfMethod(testClass, testMethod.MethodInfo, testMethod.Arguments, displayName)
            );
        TestLedger.Of(run).NoteSeen(testClass, testMethod.TestMethodName);

        TestResult[] results;
        TestOutcome outcome;
        do
        {
            (results, outcome) = await new Attempt(ExecutionOf, run.Framework)
                .RunAsync(() => inner.ExecuteAsync(testMethod))
                .ConfigureAwait(true);
        } while (await ExecutionOf(inner.DisplayName).EndAttemptAsync(outcome).ConfigureAwait(true));

        if (results is [.., var last])
        {
            // MSTest takes a SkipTestException from the body for a failure.
            last.Outcome = outcome.State == TestState.Pending ? UnitTestOutcome.Inconclusive : last.Outcome;
            last.ResultFiles = [.. last.ResultFiles ?? [], .. execution!.Attachments.Select(file => file.Path)];
            results[^1] = execution.FailureNotes is { } notes ? WithNotes(last, outcome.Error!, notes) : last;
        }

        return results;
    }

    /// <summary>A copy, since a result's failure can only be joined by another, and not replaced.</summary>
    private static TestResult WithNotes(TestResult result, Exception error, string notes) =>
        new()
        {
            TestFailureException = new FrameworkFailure(
                $"{result.TestFailureException?.Message}\n\n{notes}",
                StackText.Of(error)
            ),
            Outcome = result.Outcome,
            DisplayName = result.DisplayName,
            Duration = result.Duration,
            ResultFiles = result.ResultFiles,
            LogOutput = result.LogOutput,
            LogError = result.LogError,
            DebugTrace = result.DebugTrace,
            TestContextMessages = result.TestContextMessages,
        };
}
