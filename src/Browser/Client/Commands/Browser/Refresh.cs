namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Reloads the page and waits for its load event.</summary>
    /// <exception cref="NavigationException">The page could not be fetched, or did not load in time.</exception>
    /// <example><code>await browser.RefreshAsync();</code></example>
    Task RefreshAsync(CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.LeavesPage)]
    public static Task RefreshAsync(BrowserTarget browser, CancellationToken cancellationToken) =>
        PageLoads.LoadAsync(
            browser.Session,
            browser.Session.Window,
            "Refreshing",
            (window, token) => window.ReloadAsync(token),
            cancellationToken
        );
}
