namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Goes forward one step in the history, if there is one, and waits for the page to load.</summary>
    /// <exception cref="NavigationException">The page could not be fetched, or did not load in time.</exception>
    /// <example><code>await browser.ForwardAsync();</code></example>
    Task ForwardAsync(CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.LeavesPage)]
    public static Task ForwardAsync(BrowserTarget browser, CancellationToken cancellationToken) =>
        PageLoads.LoadAsync(
            browser.Session,
            browser.Session.Window,
            "Going forward",
            (window, token) => window.TraverseHistoryAsync(1, token),
            cancellationToken
        );
}
