namespace Fluent.Browser.Testing;

/// <summary>The traces of one attempt at a test: one for its browser, and one for each group.</summary>
internal sealed class TestTraces(TestScope scope)
{
    private readonly GrowingList<(ReportAttachment File, IAsyncDisposable Recording)> _traces = new();

    private TraceMode Mode => scope.Test.Settings.Trace;

    public Task StartAsync(string name, Func<string, Task<IAsyncDisposable>> start) =>
        Mode == TraceMode.Off ? Task.CompletedTask : scope.Output.TryAsync(name, async () =>
            {
                // Not a command of the test's.
                EventScope.Silence();
                var file = scope.Output.Reserve(AttachmentKind.Trace, name, ".html", "text/html");
                _traces.Add((file, await start(file.Path).ConfigureAwait(false)));
            });

    public async Task EndAsync(TestOutcome outcome)
    {
        foreach (var (file, recording) in _traces.Snapshot)
        {
            await scope
                .Output.TryAsync(file.Name, async () =>
                {
                    await recording.DisposeAsync().ConfigureAwait(false);
                    if (Mode == TraceMode.Always || outcome.State == TestState.Failed)
                    {
                        scope.Output.Add(file);
                    }
                    else
                    {
                        File.Delete(file.Path);
                    }
                })
                .ConfigureAwait(false);
        }
    }
}
