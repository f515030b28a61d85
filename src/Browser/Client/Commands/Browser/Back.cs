namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Goes back one step in the history, if there is one, and waits for the page to load.</summary>
    /// <exception cref="NavigationException">The page could not be fetched, or did not load in time.</exception>
    /// <example><code>await browser.BackAsync();</code></example>
    Task BackAsync(CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.LeavesPage)]
    public static Task BackAsync(BrowserTarget browser, CancellationToken cancellationToken) =>
        PageLoads.LoadAsync(
            browser.Session,
            browser.Session.Window,
            "Going back",
            (window, token) => window.TraverseHistoryAsync(-1, token),
            cancellationToken
        );
}
