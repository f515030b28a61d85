using StbImageSharp;

namespace Fluent.Browser.Features;

/// <summary>What the commands that draw a page share.</summary>
internal static class Drawings
{
    public static async Task<byte[]> TakeAsync(
        Session session,
        IWindow window,
        Rect? area,
        ScreenshotOptions? options,
        CancellationToken cancellationToken
    )
    {
        var png = await DrawAsync(session, window, viewportOnly: area is null, CaptureAsync, cancellationToken)
            .ConfigureAwait(false);
        var picture = options?.JpegQuality is { } quality ? AsJpeg(png, quality) : png;
        if (options?.Path is { } path)
        {
            await AtomicFile.WriteAsync(path, picture, ownerOnly: false, cancellationToken).ConfigureAwait(false);
        }

        return picture;

        // A focused field is drawn differently in a window that is not the active one.
        async Task<byte[]> CaptureAsync(CancellationToken token)
        {
            using (await window.HoldFocusAsync(token).ConfigureAwait(false))
            {
                return await window.CaptureAsync(area, token).ConfigureAwait(false);
            }
        }
    }

    /// <summary>Draws between actions, and allows that as long as loading a page.</summary>
    public static Task<byte[]> DrawAsync(
        Session session,
        IWindow window,
        bool viewportOnly,
        Func<CancellationToken, Task<byte[]>> draw,
        CancellationToken cancellationToken
    )
    {
        var timeout = session.Timeouts.PageLoad;
        return Deadline.LimitAsync(
            timeout,
            InTurnAsync,
            () =>
                new WaitTimeoutException(
                    $"The page was not drawn within {Deadline.Describe(timeout)}. It may be busy in a script."
                ),
            cancellationToken
        );

        async Task<byte[]> InTurnAsync(CancellationToken token)
        {
            await session.Queries.UntilPageIsCurrentAsync(window, token).ConfigureAwait(false);
            using (await session.Actions.HoldForDrawingAsync(window, viewportOnly, token).ConfigureAwait(false))
            {
                return await draw(token).ConfigureAwait(false);
            }
        }
    }

    /// <summary>Here, since WebDriver gives nothing but PNG.</summary>
    private static byte[] AsJpeg(byte[] png, int quality)
    {
        var image = ImageResult.FromMemory(png, ColorComponents.RedGreenBlue);
        using var jpeg = new MemoryStream();
        new StbImageWriteSharp.ImageWriter().WriteJpg(
            image.Data,
            image.Width,
            image.Height,
            StbImageWriteSharp.ColorComponents.RedGreenBlue,
            jpeg,
            quality
        );
        return jpeg.ToArray();
    }
}
