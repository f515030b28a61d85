using System.Runtime.CompilerServices;

namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Records commands, the DOM, screenshots, the console and the network. Disposing the result writes them as one
    /// HTML file, even if the browser has died.
    /// </summary>
    /// <exception cref="IOException">The file cannot be written there.</exception>
    /// <example><code>await using var trace = await browser.StartTraceAsync("checkout.html");</code></example>
    Task<IAsyncDisposable> StartTraceAsync(string path, CancellationToken cancellationToken = default);

    /// <summary>Records a trace that holds what the options say.</summary>
    /// <exception cref="IOException">The file cannot be written there.</exception>
    /// <example><code>
    /// await using var trace = await browser.StartTraceAsync("chat.html", new() { IncludeBodies = true });
    /// </code></example>
    [OverloadResolutionPriority(1)]
    Task<IAsyncDisposable> StartTraceAsync(
        string path,
        TraceRecordingOptions? options,
        CancellationToken cancellationToken = default
    );
}
