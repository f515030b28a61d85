using System.Globalization;
using StbImageSharp;

namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>Takes pictures of the current window, for a caller that has the turn in its top frame.</summary>
internal static class Camera
{
    private const int BytesPerPixel = 4;

    // What shows of the document, without scroll bars, and the width of a picture in CSS pixels.
    private const string DescribeView =
        "return { x: scrollX, y: scrollY, width: visualViewport.width, height: visualViewport.height, "
        + "across: innerWidth };";

    // What shows, as text made without the page's JSON. It is null if a CSS pixel is not one pixel of a picture.
    private const string DescribeUnscaledView = """
        devicePixelRatio === 1 && visualViewport.scale === 1
          ? `{"x":${scrollX},"y":${scrollY},"width":${visualViewport.width},"height":${visualViewport.height}}`
          : null
        """;

    private static ReadOnlySpan<byte> MaskGrey => [128, 128, 128, 255];

    /// <inheritdoc cref="IWindow.CaptureAsync"/>
    public static async Task<byte[]> TakeAsync(WebDriverDriver driver, Rect? area)
    {
        if (area is not { } clip)
        {
            return await ViewportAsync(driver.Cursor).ConfigureAwait(false);
        }

        if (!driver.Tunnel.IsOpen)
        {
            return await StitchAsync(driver.Cursor, clip).ConfigureAwait(false);
        }

        return await TryToCutFromViewportAsync(driver, clip).ConfigureAwait(false)
            ?? await DevTools
                .DevToolsCapture.TakeAsync(
                    (method, parameters, _) => driver.Tunnel.SendAsync(method, parameters ?? []),
                    clip,
                    CancellationToken.None
                )
                .ConfigureAwait(false);
    }

    /// <summary>Whether a picture failed in one of the ways that it does while the page is being replaced.</summary>
    public static bool MayBeBetweenPages(ProtocolException error) =>
        error.Error == ErrorCodes.UnableToCapture
        || error.Mentions("unable to capture")
        || WebDriverFrame.IsAboutAVanishedDocument(error);

    /// <summary>Cuts an area out of a picture of a whole screen, and paints over the masks.</summary>
    /// <param name="screen">The screen, in the units of the other rectangles.</param>
    public static byte[] Crop(byte[] png, Rect screen, Rect area, IEnumerable<Rect> masks)
    {
        var shot = ImageResult.FromMemory(png, ColorComponents.RedGreenBlueAlpha);
        var scale = shot.Width / screen.Width;
        var whole = Blank(Math.Max(1, Pixels(area.Width)), Math.Max(1, Pixels(area.Height)));
        Paste(shot, shot.Width, shot.Height, whole, -Pixels(area.X), -Pixels(area.Y));
        foreach (var mask in masks)
        {
            var paint = Blank(Pixels(mask.Width), Pixels(mask.Height));
            for (var offset = 0; offset < paint.Data.Length; offset += BytesPerPixel)
            {
                MaskGrey.CopyTo(paint.Data.AsSpan(offset));
            }

            Paste(paint, paint.Width, paint.Height, whole, Pixels(mask.X - area.X), Pixels(mask.Y - area.Y));
        }

        return Encode(whole);

        int Pixels(double length) => (int)Math.Round(length * scale);
    }

    private static async Task<byte[]> ViewportAsync(Cursor cursor) =>
        (await cursor.SendAsync("takeScreenshot").ConfigureAwait(false)).AsBytes("takeScreenshot");

    /// <summary>
    /// Chromium may never answer for a picture of a page that is replaced meanwhile. chromedriver then repeats its own
    /// command, but waits on its DevTools route, and the whole session with it. So its own is used where it can be.
    /// </summary>
    /// <returns>Null unless the area is made of whole pixels of the viewport's picture.</returns>
    private static async Task<byte[]?> TryToCutFromViewportAsync(WebDriverDriver driver, Rect area)
    {
        if (await driver.Tunnel.EvaluateAsync(DescribeUnscaledView).ConfigureAwait(false) is not { } description)
        {
            return null;
        }

        var shown = Rect.Read(Json.Parse(description));
        var part = area with { X = area.X - shown.X, Y = area.Y - shown.Y };
        double[] lengths = [part.X, part.Y, part.Width, part.Height];
        if (!shown.Contains(area) || !lengths.All(double.IsInteger))
        {
            return null;
        }

        var png = await ViewportAsync(driver.Cursor).ConfigureAwait(false);
        var viewport = ImageResult.FromMemory(png, ColorComponents.RedGreenBlueAlpha);
        if (part == new Rect(0, 0, viewport.Width, viewport.Height))
        {
            return png;
        }

        var cut = Blank((int)part.Width, (int)part.Height);
        Paste(viewport, viewport.Width, viewport.Height, cut, -(int)part.X, -(int)part.Y);
        return Encode(cut);
    }

    /// <summary>A script gives null when the page goes, or opens a dialog, as it runs.</summary>
    private static async Task<JsonElement> ViewAsync(Cursor cursor, string script) =>
        await cursor.ExecuteAsync(script).ConfigureAwait(false) is { ValueKind: JsonValueKind.Object } view
            ? view
            : throw new ProtocolException(ErrorCodes.UnableToCapture, "The page did not say what part of it shows.");

    private static Task<JsonElement> ScrollAsync(Cursor cursor, double x, double y) =>
        ViewAsync(
            cursor,
            string.Create(
                CultureInfo.InvariantCulture,
                $"scrollTo({{ left: {x}, top: {y}, behavior: 'instant' }}); {DescribeView}"
            )
        );

    /// <summary>
    /// The standard shows only the viewport, so this scrolls over the area and joins the pictures. What is fixed to the
    /// viewport repeats.
    /// </summary>
    private static async Task<byte[]> StitchAsync(Cursor cursor, Rect area)
    {
        var first = await ViewAsync(cursor, DescribeView).ConfigureAwait(false);
        var home = Rect.Read(first);
        var isInView = home.Contains(area);
        ImageResult? whole = null;
        for (var y = area.Y; y < area.Y + area.Height; y += Math.Max(1, Math.Floor(home.Height)))
        {
            for (var x = area.X; x < area.X + area.Width; x += Math.Max(1, Math.Floor(home.Width)))
            {
                var view = isInView ? home : Rect.Read(await ScrollAsync(cursor, x, y).ConfigureAwait(false));
                var tile = ImageResult.FromMemory(
                    await ViewportAsync(cursor).ConfigureAwait(false),
                    ColorComponents.RedGreenBlueAlpha
                );
                var scale = tile.Width / first.Number("across");
                whole ??= Blank(Pixels(area.Width), Pixels(area.Height));
                Paste(
                    tile,
                    Pixels(view.Width),
                    Pixels(view.Height),
                    whole,
                    Pixels(view.X - area.X),
                    Pixels(view.Y - area.Y)
                );

                int Pixels(double length) => (int)Math.Round(length * scale);
            }
        }

        if (!isInView)
        {
            await ScrollAsync(cursor, home.X, home.Y).ConfigureAwait(false);
        }

        return Encode(whole!);
    }

    private static byte[] Encode(ImageResult picture)
    {
        using var png = new MemoryStream();
        new StbImageWriteSharp.ImageWriter().WritePng(
            picture.Data,
            picture.Width,
            picture.Height,
            StbImageWriteSharp.ColorComponents.RedGreenBlueAlpha,
            png
        );
        return png.ToArray();
    }

    private static ImageResult Blank(int width, int height) =>
        new()
        {
            Width = width,
            Height = height,
            Data = new byte[checked(width * height * BytesPerPixel)],
        };

    /// <summary>Copies the top left part of a tile to a place that may lie partly outside the whole.</summary>
    private static void Paste(ImageResult tile, int width, int height, ImageResult whole, int left, int top)
    {
        var from = Math.Max(0, -left);
        var to = Math.Min(Math.Min(width, tile.Width), whole.Width - left);
        for (
            var row = Math.Max(0, -top);
            from < to && row < Math.Min(Math.Min(height, tile.Height), whole.Height - top);
            row++
        )
        {
            tile.Data.AsSpan(((row * tile.Width) + from) * BytesPerPixel, (to - from) * BytesPerPixel)
                .CopyTo(whole.Data.AsSpan((((top + row) * whole.Width) + left + from) * BytesPerPixel));
        }
    }
}
