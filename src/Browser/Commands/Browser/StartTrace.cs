using Fluent.Browser.Tracing;

namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Records commands, screenshots, the console and the network. Disposing the result writes them as one HTML file, even if the browser has died.</summary>
    /// <exception cref="IOException">The file cannot be written there.</exception>
    /// <example><code>await using var trace = await browser.StartTraceAsync("checkout.html");</code></example>
    Task<IAsyncDisposable> StartTraceAsync(string path, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    public static Task<IAsyncDisposable> StartTraceAsync(BrowserTarget browser, string path, CancellationToken cancellationToken) =>
        TraceRecorder.StartAsync(path, [(browser.Capabilities.BrowserName ?? "browser", browser.Session)], cancellationToken);
}
