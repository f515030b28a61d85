using Fluent.Browser.Tracing;

namespace Fluent.Browser.Testing;

/// <summary>The traces of one attempt at a test: one for its browser, and one for each group.</summary>
internal sealed class TestTraces(TestScope scope)
{
    private const int MostLinesShown = 200;

    private readonly GrowingList<(ReportAttachment File, TraceRecorder Recorder)> _traces = new();
    private readonly GrowingList<string> _transcripts = new();

    /// <summary>
    /// Where they are, or will be if the attempt fails. Groups come first: in a test that has one, its own browser is
    /// often blank.
    /// </summary>
    public IEnumerable<ReportAttachment> Files => _traces.Snapshot.Select(trace => trace.File).Reverse();

    /// <summary>The ends of the transcripts, once they are written, or null.</summary>
    public string? Transcripts => _transcripts.Snapshot is [_, ..] all ? string.Join("\n\n", all.Reverse()) : null;

    private BrowserSettings Settings => scope.Test.Settings;

    public Task StartAsync(string name, IEnumerable<KeyValuePair<string, IBrowser>> users) =>
        Settings.Trace == TraceMode.Off ? Task.CompletedTask : scope.Output.TryAsync(name, () =>
            {
                var file = scope.Output.Reserve(AttachmentKind.Trace, name, ".html", "text/html");
                var clients = users.Select(user => (user.Key, BrowserTarget.Of(user.Value).Client)).ToList();
                var recorder = new TraceRecorder(file.Path, Settings.TraceOptions, clients)
                {
                    Neighbours = () => scope.Sessions.All,
                };
                _traces.Add((file, recorder));
                return Task.CompletedTask;
            });

    /// <inheritdoc cref="TraceRecorder.AddLog"/>
    public void AddLog(string server, string entry, bool isError)
    {
        foreach (var (_, recorder) in _traces.Snapshot)
        {
            recorder.AddLog(server, ReportText.Clean(entry), isError);
        }
    }

    public void AddFailure(Exception error)
    {
        foreach (var (_, recorder) in _traces.Snapshot)
        {
            var description = $"{error.GetType().Name}: {error.Message.Trim()}\n{StackText.Of(error)}";
            recorder.AddFailure(ReportText.Clean(description), CallSite.Of(error));
        }
    }

    public async Task EndAsync(TestOutcome outcome)
    {
        var isKept = Settings.Trace == TraceMode.Always || outcome.State == TestState.Failed;
        foreach (var (file, recorder) in _traces.Snapshot)
        {
            await scope
                .Output.TryAsync(file.Name, () =>
                    isKept ? KeepAsync(file, recorder, outcome) : recorder.DiscardAsync().AsTask()
                )
                .ConfigureAwait(false);
        }
    }

    private async Task KeepAsync(ReportAttachment file, TraceRecorder recorder, TestOutcome outcome)
    {
        var attempt = scope.Test.Attempt > 1 ? $", attempt {scope.Test.Attempt}" : "";
        var ending = outcome.State switch
        {
            TestState.Passed => "passed",
            TestState.Failed => "failed",
            _ => "skipped",
        };
        recorder.Conclude(ReportText.Clean($"{scope.Test.Info.FullName}{attempt}"), ending);
        await recorder.DisposeAsync().ConfigureAwait(false);
        scope.Output.Add(file);
        if (Settings.TraceOptions.WriteTranscript)
        {
            var path = TraceTranscript.PathBeside(file.Path);
            var name = $"{file.Name}, as text";
            scope.Output.Add(new ReportAttachment(AttachmentKind.File, name, path, "text/plain"));
            var lines = File.ReadLines(path).Skip(1).TakeLast(MostLinesShown);
            _transcripts.Add($"{name} ({path}):\n{string.Join('\n', lines)}");
        }
    }
}
