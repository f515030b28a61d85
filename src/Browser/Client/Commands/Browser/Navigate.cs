using System.Runtime.CompilerServices;

namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Loads a URL, resolved against <see cref="RemoteOptions.BaseUrl"/>, and waits for its load event.
    /// </summary>
    /// <exception cref="NavigationException">The page could not be fetched, or did not load in time.</exception>
    /// <example><code>await browser.NavigateAsync("https://example.com/login");</code></example>
    Task NavigateAsync(string url, CancellationToken cancellationToken = default);

    /// <summary>Loads a URL, and waits until the page has come as far as the options say.</summary>
    /// <exception cref="NavigationException">The page could not be fetched, or did not get there in time.</exception>
    /// <exception cref="UnsupportedCommandException">This back end cannot return before the load event.</exception>
    /// <example>
    /// <code>await browser.NavigateAsync("/feed", new() { WaitUntil = NavigationStage.Commit });</code>
    /// </example>
    [OverloadResolutionPriority(1)]
    Task NavigateAsync(string url, NavigateOptions? options, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.LeavesPage)]
    public static Task NavigateAsync(
        BrowserTarget browser,
        string url,
        NavigateOptions? options = null,
        CancellationToken cancellationToken = default
    ) =>
        PageLoads.ToAsync(
            browser.Session,
            browser.Session.Window,
            PageLoads.Resolve(browser.Session, url),
            options?.WaitUntil ?? NavigationStage.Load,
            cancellationToken
        );
}
