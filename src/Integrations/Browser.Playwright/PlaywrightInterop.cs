namespace Fluent.Browser.Playwright;

/// <summary>Passes between Playwright's pages and this library's sessions.</summary>
public static class PlaywrightInterop
{
    /// <summary>
    /// Gives a session that starts in this page, and whose windows are the pages of its context. Disposing it leaves
    /// them all open.
    /// </summary>
    /// <remarks>Until it is disposed, the session answers the context's dialogs, as it does its own.</remarks>
    /// <example><code>await using var browser = await page.AsBrowserAsync();</code></example>
    public static Task<IBrowser> AsBrowserAsync(
        this IPage page,
        RemoteOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(page);
        if (page.IsClosed)
        {
            throw new ArgumentException("The page is closed.", nameof(page));
        }

        var unused = page;
        return SessionClient.StartAsync(
            (options ?? new RemoteOptions()) with
            {
                Protocol = AutomationProtocol.Playwright,
            },
            StartAsync,
            cancellationToken,
            isJoined: true
        );

        // The first session is the page's. Those that NewSessionAsync starts get contexts of their own.
        Task<IDriver> StartAsync(DriverHost host, CancellationToken token) =>
            Interlocked.Exchange(ref unused, null) is { } borrowed ? PlaywrightDriver.BorrowAsync(borrowed, host, token)
            : page.Context.Browser is { } browser
                ? PlaywrightDriver.StartAsync(browser, null, Capabilities.FromJson("{}"), null, host, token)
            : throw new SessionStartException("This page's context has no browser in which to start another session.");
    }

    /// <summary>Gives Playwright's page for the session's current window.</summary>
    /// <exception cref="UnsupportedCommandException">The session does not run on Playwright.</exception>
    /// <example><code>await browser.GetPlaywrightPage().PauseAsync();</code></example>
    public static IPage GetPlaywrightPage(this IBrowser browser)
    {
        var session = BrowserTarget.Of(browser).Session;
        session.Lifetime.ThrowIfClosed();
        return (session.Window as PlaywrightWindow)?.Page
            ?? throw session.Driver.Cannot("give a Playwright page", "Playwright");
    }
}
