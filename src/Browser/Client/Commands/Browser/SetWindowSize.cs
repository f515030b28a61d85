namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Sets the outer size of the window. The browser may have a least size.</summary>
    /// <example><code>await browser.SetWindowSizeAsync(1024, 768);</code></example>
    Task SetWindowSizeAsync(int width, int height, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.NeedsAnAnswer)]
    public static Task SetWindowSizeAsync(
        BrowserTarget browser,
        int width,
        int height,
        CancellationToken cancellationToken
    )
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(height);
        return browser.Session.Window.SetSizeAsync(new WindowSize(width, height), cancellationToken);
    }
}
