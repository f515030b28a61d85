namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Gives the session's pages a clock that stands still, at the time given or the present, in place of any earlier
    /// one.
    /// </summary>
    /// <exception cref="UnsupportedCommandException">This back end cannot do it.</exception>
    /// <example><code>
    /// var clock = await browser.InstallClockAsync(new DateTimeOffset(2030, 1, 1, 9, 0, 0, TimeSpan.Zero));
    /// await clock.AdvanceAsync(TimeSpan.FromMinutes(30));
    /// </code></example>
    Task<IPageClock> InstallClockAsync(DateTimeOffset? now = null, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.NeedsAnAnswer)]
    public static async Task<IPageClock> InstallClockAsync(
        BrowserTarget browser,
        DateTimeOffset? now = null,
        CancellationToken cancellationToken = default
    )
    {
        var clock = new PageClock(
            browser.Session.User,
            browser.Session.Driver.Require<IInitScripts>("install a clock"),
            browser.RunPartAsync
        );
        await clock.InstallAsync(now ?? DateTimeOffset.UtcNow, cancellationToken).ConfigureAwait(false);
        return clock;
    }
}
