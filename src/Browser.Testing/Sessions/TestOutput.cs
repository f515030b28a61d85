using System.Text.RegularExpressions;
using Microsoft.Extensions.Logging;

namespace Fluent.Browser.Testing;

/// <summary>
/// Where one attempt's logs, events and files go. Files are named by uid and number, so no text of a test or a page
/// reaches a path.
/// </summary>
internal sealed partial class TestOutput(TestRun run, LogLevel logLevel)
{
    private readonly GrowingList<ReportAttachment> _attachments = new();
    private string _fileStem = "";
    private int _files;

    /// <summary>The test, step or hook that is running.</summary>
    public AttemptReport? Attempt { get; set; }

    public LogLevel LogLevel => logLevel;

    public SessionWarnings Warnings { get; } = new(run);

    public IReadOnlyList<ReportAttachment> Attachments => _attachments.Snapshot;

    public void Open(string fileStem, AttemptReport? attempt)
    {
        _fileStem = fileStem;
        Attempt = attempt;
    }

    public void Write(LogLevel level, string message) => run.Journal.Record(new LogWritten(Attempt, level, message));

    public void Emit(string name, object? data)
    {
        var json = ReportJson.MapText(
            JsonSerializer.SerializeToNode(data, JsonSerializerOptions.Web),
            ReportText.Clean
        );
        run.Journal.Record(new CustomEvent(Attempt, name, Json.Parse(Json.ToText(json))));
    }

    /// <summary>Runs work whose failure is to be reported, and to fail no test.</summary>
    public async Task TryAsync(string source, Func<Task> work)
    {
        if (await Failures.CatchAsync(work).ConfigureAwait(false) is { } error)
        {
            run.Journal.Record(new ErrorRaised(Attempt, source, error));
        }
    }

    public Task SaveScreenshotAsync(AttachmentKind kind, string name, byte[] png) =>
        SaveAsync(Reserve(kind, name, ".png", "image/png"), png, CancellationToken.None);

    public Task<ReportAttachment> SaveAsync(
        AttachmentKind kind,
        string name,
        ReadOnlyMemory<byte> content,
        string mediaType,
        CancellationToken cancellationToken
    ) => SaveAsync(Reserve(kind, name, PlainExtension().Match(name).Value, mediaType), content, cancellationToken);

    /// <summary>Names a file that is yet to be written.</summary>
    public ReportAttachment Reserve(AttachmentKind kind, string name, string extension, string mediaType)
    {
        var folder = kind switch
        {
            AttachmentKind.Trace => "traces",
            AttachmentKind.File => "attachments",
            _ => "screenshots",
        };
        var path = Path.Combine(
            run.Report.Settings.ResultsDir,
            folder,
            $"{_fileStem}-{Interlocked.Increment(ref _files)}{extension}"
        );
        return new ReportAttachment(kind, ReportText.Clean(name), path, mediaType);
    }

    public void Add(ReportAttachment file)
    {
        _attachments.Add(file);
        run.Journal.Record(file.IsScreenshot ? new ScreenshotTaken(Attempt, file) : new FileAttached(Attempt, file));
    }

    [GeneratedRegex(@"\.[A-Za-z0-9]{1,8}\z")]
    private static partial Regex PlainExtension();

    private async Task<ReportAttachment> SaveAsync(
        ReportAttachment file,
        ReadOnlyMemory<byte> content,
        CancellationToken cancellationToken
    )
    {
        await AtomicFile.WriteAsync(file.Path, content, ownerOnly: false, cancellationToken).ConfigureAwait(false);
        Add(file);
        return file;
    }
}
