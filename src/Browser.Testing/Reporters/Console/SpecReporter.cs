namespace Fluent.Browser.Testing;

/// <summary>Prints each worker in one piece when it ends, with a line for each test.</summary>
internal sealed class SpecReporter(TextWriter output) : BrowserReporter
{
    public override Task OnEventAsync(ReportEvent reportEvent, CancellationToken cancellationToken) =>
        reportEvent is WorkerEnded { Worker: var worker }
            ? output.WriteBlockAsync(LinesOf(worker))
            : Task.CompletedTask;

    public override Task OnCompleteAsync(RunReport run, CancellationToken cancellationToken) =>
        output.WriteBlockAsync(Terminal.Summary(run));

    private static IEnumerable<string> LinesOf(WorkerReport worker)
    {
        yield return $"[{worker.Id}] {worker.Name.ReplaceLineEndings(" ")} ({worker.Capabilities})";
        foreach (var suite in worker.Suites)
        {
            if (suite.Parent is not null)
            {
                yield return $"  {suite.Title.ReplaceLineEndings(" ")}";
            }

            foreach (var test in suite.Tests)
            {
                yield return Terminal.Indent(LineOf(test).ReplaceLineEndings(" "), suite.Parent is null ? 2 : 4);
            }
        }
    }

    private static string LineOf(TestReport test) =>
        test.State switch
        {
            TestState.Passed when test.IsFlaky =>
                $"✓ {test.Title} ({Durations.Describe(test.Duration)}, flaky: passed on attempt {test.Attempts.Count})",
            TestState.Passed => $"✓ {test.Title} ({Durations.Describe(test.Duration)})",
            TestState.Failed => $"✗ {test.Title} ({Durations.Describe(test.Duration)})",
            _ => $"- {test.Title}{(test.LastAttempt.SkipReason is { Length: > 0 } reason ? $" ({reason})" : "")}",
        };
}
