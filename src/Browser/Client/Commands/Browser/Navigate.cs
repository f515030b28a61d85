namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Loads a URL, resolved against <see cref="RemoteOptions.BaseUrl"/>, and waits for its load event.
    /// </summary>
    /// <exception cref="NavigationException">The page could not be fetched, or did not load in time.</exception>
    /// <example><code>await browser.NavigateAsync("https://example.com/login");</code></example>
    Task NavigateAsync(string url, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.LeavesPage)]
    public static Task NavigateAsync(BrowserTarget browser, string url, CancellationToken cancellationToken) =>
        PageLoads.ToAsync(
            browser.Session,
            browser.Session.Window,
            PageLoads.Resolve(browser.Session, url),
            cancellationToken
        );
}
