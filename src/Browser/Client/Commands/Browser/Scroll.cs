namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Scrolls the current frame's document at once: right and down for positive pixels.
    /// <see cref="ActionSequence.Wheel"/> turns the real wheel.
    /// </summary>
    /// <example><code>await browser.ScrollAsync(0, 400);</code></example>
    Task ScrollAsync(int deltaX, int deltaY, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    public static Task ScrollAsync(
        BrowserTarget browser,
        int deltaX,
        int deltaY,
        CancellationToken cancellationToken
    ) => browser.Session.Queries.RunAsync(Query.Root, new Operation.ScrollBy(deltaX, deltaY), cancellationToken);
}
