using Fluent.Browser.Tracing;

[assembly: BuiltInCommands(CommandOwner.Browser, typeof(TraceCommands))]

namespace Fluent.Browser.Tracing;

/// <summary>The body of <see cref="IBrowser.StartTraceAsync"/>.</summary>
internal static class TraceCommands
{
    public static Task<IAsyncDisposable> StartTraceAsync(
        BrowserTarget browser,
        string path,
        CancellationToken cancellationToken
    ) =>
        TraceRecorder.StartAsync(
            path,
            [(browser.Capabilities.BrowserName ?? "browser", browser.Client)],
            cancellationToken
        );
}
