namespace Fluent.Browser.Testing;

/// <summary>Prints one character for each test, and leaves all else for the end.</summary>
internal sealed class DotReporter(TextWriter output) : BrowserReporter
{
    public override Task OnEventAsync(ReportEvent reportEvent, CancellationToken cancellationToken) =>
        reportEvent switch
        {
            TestPassed passed => output.WriteAsync(passed.Test.IsFlaky ? '~' : '.'),
            TestFailed => output.WriteAsync('F'),
            TestPending => output.WriteAsync('-'),
            _ => Task.CompletedTask,
        };

    public override Task OnCompleteAsync(RunReport run, CancellationToken cancellationToken) =>
        output.WriteBlockAsync(Terminal.Summary(run));
}
