namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Closes the current window and switches to the newest of those that are left.</summary>
    /// <exception cref="BrowserException">It is the last one.</exception>
    /// <example><code>await browser.CloseWindowAsync();</code></example>
    Task CloseWindowAsync(CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.LeavesPage | CommandTraits.NeedsAnAnswer)]
    public static async Task CloseWindowAsync(BrowserTarget browser, CancellationToken cancellationToken)
    {
        var session = browser.Session;
        var closing = session.Window;
        var others = (await session.Driver.GetWindowsAsync(cancellationToken).ConfigureAwait(false))
            .Where(window => window != closing)
            .ToList();
        if (others.Count == 0)
        {
            throw new BrowserException("This is the session's last window. Dispose the browser to close it.");
        }

        await closing.CloseAsync(cancellationToken).ConfigureAwait(false);
        session.Place = Place.TopOf(others[^1]);
        await others[^1].BringToFrontAsync(cancellationToken).ConfigureAwait(false);
    }
}
