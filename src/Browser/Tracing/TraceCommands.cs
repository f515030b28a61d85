using Fluent.Browser.Tracing;

[assembly: BuiltInCommands(CommandOwner.Browser, typeof(TraceCommands))]

namespace Fluent.Browser.Tracing;

/// <summary>The body of <see cref="IBrowser.StartTraceAsync(string, CancellationToken)"/>.</summary>
internal static class TraceCommands
{
    public static Task<IAsyncDisposable> StartTraceAsync(
        BrowserTarget browser,
        string path,
        TraceRecordingOptions? options = null,
        CancellationToken cancellationToken = default
    ) =>
        TraceRecorder.StartAsync(
            path,
            options,
            [(browser.Capabilities.BrowserName ?? "browser", browser.Client)],
            cancellationToken
        );
}
