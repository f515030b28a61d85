namespace Fluent.Browser.Inspecting;

/// <summary>
/// Shows the inspector in a browser of our own. The system's would get the token on its command line, where the
/// machine's other users can read it.
/// </summary>
internal static class InspectorWindow
{
    private static readonly TimeSpan BetweenLooks = TimeSpan.FromMilliseconds(500);

    /// <summary>
    /// Keeps a window open until the token fires. Where none can be opened, the printed address has to do.
    /// </summary>
    /// <param name="onClosed">Hears that the person has closed the window.</param>
    public static async Task ShowAsync(Uri url, Action onClosed, CancellationToken cancellationToken)
    {
        try
        {
            var browser = await Remote
                .StartAsync(Capabilities.FromJson("{}"), null, cancellationToken)
                .ConfigureAwait(false);
            await using (browser.ConfigureAwait(false))
            {
                await browser.NavigateAsync(url.AbsoluteUri, cancellationToken).ConfigureAwait(false);
                await UntilClosedAsync(browser, cancellationToken).ConfigureAwait(false);
                onClosed();
            }
        }
        catch (BrowserException error)
        {
            await Console
                .Error.WriteLineAsync($"No window could be opened for it. {error.Message}")
                .ConfigureAwait(false);
        }
        catch (OperationCanceledException) when (cancellationToken.IsCancellationRequested)
        {
            // The inspector has closed.
        }
    }

    /// <summary>Ends when a session has no window left. No protocol has an event for that.</summary>
    public static async Task UntilClosedAsync(IBrowser browser, CancellationToken cancellationToken)
    {
        var session = BrowserTarget.Of(browser).Session;
        try
        {
            while (
                session.Lifetime.Reason is null
                && await session.Driver.GetWindowsAsync(cancellationToken).ConfigureAwait(false) is [_, ..]
            )
            {
                await Task.Delay(BetweenLooks, cancellationToken).ConfigureAwait(false);
            }
        }
        catch (BrowserException)
        {
            // The browser went with its last window.
        }
    }
}
