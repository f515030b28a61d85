namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Sets the size of the current window's viewport, in CSS pixels.</summary>
    /// <example><code>await browser.SetViewportAsync(390, 844);</code></example>
    Task SetViewportAsync(int width, int height, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.NeedsAnAnswer)]
    public static Task SetViewportAsync(
        BrowserTarget browser,
        int width,
        int height,
        CancellationToken cancellationToken
    )
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(height);
        return browser.Session.Window.SetViewportAsync(width, height, cancellationToken);
    }
}
