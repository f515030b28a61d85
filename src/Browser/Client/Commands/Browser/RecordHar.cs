namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Records the responses to all requests, or to those that match. Disposing the result writes them as a HAR file,
    /// without cookies, secrets, and the headers and fields that are named like credentials.
    /// </summary>
    /// <exception cref="UnsupportedCommandException">This back end cannot do it.</exception>
    /// <example>
    /// <code>await using var recording = await browser.RecordHarAsync("shop.har", "**/api/**");</code>
    /// </example>
    Task<IAsyncDisposable> RecordHarAsync(
        string path,
        RequestFilter? filter = null,
        CancellationToken cancellationToken = default
    );
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.Yields)]
    public static async Task<IAsyncDisposable> RecordHarAsync(
        BrowserTarget browser,
        string path,
        RequestFilter? filter = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        cancellationToken.ThrowIfCancellationRequested();
        var recorder = new HarRecorder(browser.Session, path, filter);
        await browser.Session.UntilWatchingAsync(browser.Session.Lifetime.Closed).ConfigureAwait(false);
        return recorder;
    }
}
