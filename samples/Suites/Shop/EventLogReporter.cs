namespace Shop;

/// <summary>Writes each worker's events to a file of its own under <c>events/</c>, a line each.</summary>
public sealed class EventLogReporter : BrowserReporter
{
    private readonly List<(WorkerReport Worker, string Line)> _lines = [];

    public override Task OnEventAsync(ReportEvent reportEvent, CancellationToken cancellationToken)
    {
        (WorkerReport? worker, string? subject) = reportEvent switch
        {
            WorkerEvent change => (change.Worker, change.Worker.Name),
            SuiteEvent change => (change.Suite.Worker, change.Suite.FullName),
            HookEvent change => (change.Hook.Suite.Worker, change.Hook.Title),
            TestEvent change => (change.Test.Suite.Worker, change.Test.Title),
            FileAttached file => (file.Attempt?.Owner.Suite.Worker, file.Attachment.Name),
            CustomEvent custom => (custom.Attempt?.Owner.Suite.Worker, $"{custom.Name} {custom.Data}"),
            _ => default((WorkerReport?, string?)),
        };
        if (worker is not null)
        {
            _lines.Add((worker, $"{reportEvent.GetType().Name} {subject}"));
        }

        return Task.CompletedTask;
    }

    public override Task OnCompleteAsync(RunReport run, CancellationToken cancellationToken)
    {
        var folder = Directory.CreateDirectory(Path.Combine(run.Settings.ResultsDir, "events")).FullName;
        return Task.WhenAll(
            _lines
                .GroupBy(entry => entry.Worker.Id, entry => entry.Line)
                .Select(lines =>
                    File.WriteAllLinesAsync(Path.Combine(folder, $"{lines.Key}.log"), lines, cancellationToken)
                )
        );
    }
}
