namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Takes a PNG of the viewport, or of the whole page.</summary>
    /// <example><code>await browser.ScreenshotAsync(new() { Path = "home.png", FullPage = true });</code></example>
    Task<byte[]> ScreenshotAsync(ScreenshotOptions? options = null, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    public static async Task<byte[]> ScreenshotAsync(
        BrowserTarget browser,
        ScreenshotOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        var window = browser.Session.Window;
        Rect? area =
            options?.FullPage == true
                ? Rect.Read(
                    await browser
                        .Session.Queries.ReadPageAsync(window, PageFact.Size, cancellationToken)
                        .ConfigureAwait(false)
                )
                : null;
        return await Drawings
            .TakeAsync(browser.Session, window, area, options, cancellationToken)
            .ConfigureAwait(false);
    }
}
