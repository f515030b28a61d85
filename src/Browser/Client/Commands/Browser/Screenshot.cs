namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Takes a PNG or a JPEG of the viewport, of the whole page, or of a part of it.</summary>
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
        Rect? area = null;
        if (options is { FullPage: true } or { Clip: not null })
        {
            var page = Rect.Read(
                await browser
                    .Session.Queries.ReadPageAsync(window, PageFact.Size, cancellationToken)
                    .ConfigureAwait(false)
            );
            var clip = options.Clip ?? page;
            if (options.Clip is not null && (clip.X >= page.Width || clip.Y >= page.Height))
            {
                throw new ArgumentException(
                    $"The clip is outside the page, which is {page.Width} by {page.Height}.",
                    nameof(options)
                );
            }

            area = clip with
            {
                Width = Math.Min(clip.Width, page.Width - clip.X),
                Height = Math.Min(clip.Height, page.Height - clip.Y),
            };
        }

        return await Drawings
            .TakeAsync(browser.Session, window, area, options, cancellationToken)
            .ConfigureAwait(false);
    }
}
