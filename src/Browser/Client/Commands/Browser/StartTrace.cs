namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Records commands, screenshots, the console and the network. Disposing the result writes them as one HTML file,
    /// even if the browser has died.
    /// </summary>
    /// <exception cref="IOException">The file cannot be written there.</exception>
    /// <example><code>await using var trace = await browser.StartTraceAsync("checkout.html");</code></example>
    Task<IAsyncDisposable> StartTraceAsync(string path, CancellationToken cancellationToken = default);
}
