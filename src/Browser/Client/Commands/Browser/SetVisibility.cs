namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Sends the current tab to the background, where it stays across navigations, or brings it back. Its
    /// <c>visibilityState</c>, its focus and their events follow.
    /// </summary>
    /// <exception cref="UnsupportedCommandException">This back end cannot do it.</exception>
    /// <example><code>await browser.SetVisibilityAsync(false);</code></example>
    Task SetVisibilityAsync(bool isVisible, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.NeedsAnAnswer | CommandTraits.Yields)]
    public static async Task SetVisibilityAsync(
        BrowserTarget browser,
        bool isVisible,
        CancellationToken cancellationToken
    )
    {
        var session = browser.Session;
        var window = session.Window;
        var visibility = session.Driver.Require<IVisibility>("hide a tab", "DevTools or Firefox's BiDi");
        if (await IsAsWantedAsync().ConfigureAwait(false))
        {
            return;
        }

        await visibility.SetVisibleAsync(window, isVisible, cancellationToken).ConfigureAwait(false);
        var deadline = new Deadline(session.Timeouts.Wait);
        if (!await Retry.UntilAsync(IsAsWantedAsync, deadline, cancellationToken).ConfigureAwait(false))
        {
            throw new WaitTimeoutException(
                $"The tab was still {(isVisible ? "hidden" : "visible")} after {Deadline.Describe(deadline.Limit)}."
            );
        }

        async Task<bool> IsAsWantedAsync() =>
            (
                await session.Queries.ReadPageAsync(window, PageFact.Visible, cancellationToken).ConfigureAwait(false)
            ).GetBoolean() == isVisible;
    }
}
