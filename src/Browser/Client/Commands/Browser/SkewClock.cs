namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Makes the date wrong by an offset from the real one, in this user's open and later documents. Time and timers go
    /// on running, and zero sets it right again.
    /// </summary>
    /// <exception cref="InvalidOperationException">A page clock is installed.</exception>
    /// <exception cref="UnsupportedCommandException">This back end cannot do it.</exception>
    /// <example><code>await browser.SkewClockAsync(TimeSpan.FromMinutes(-10));</code></example>
    Task SkewClockAsync(TimeSpan offset, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.NeedsAnAnswer | CommandTraits.Yields)]
    public static Task SkewClockAsync(BrowserTarget browser, TimeSpan offset, CancellationToken cancellationToken) =>
        PageClock.IsInstalledIn(browser.Session)
            ? throw new InvalidOperationException(
                "A page clock is installed, and it alone tells the time. Set and resume that one, or dispose it first."
            )
            : ClockSkew.Of(browser.Session).SetAsync(offset, cancellationToken);
}
