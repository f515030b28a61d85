namespace Fluent.Browser.Drivers.DevTools;

/// <summary>Takes a picture of a page.</summary>
internal static class DevToolsCapture
{
    /// <inheritdoc cref="IWindow.CaptureAsync"/>
    public static async Task<byte[]> TakeAsync(DevToolsSender send, Rect? area, CancellationToken cancellationToken)
    {
        var parameters = new JsonObject { ["format"] = "png", ["optimizeForSpeed"] = true };
        if (area is { } clip)
        {
            var view = (await send("Page.getLayoutMetrics", null, cancellationToken).ConfigureAwait(false)).GetProperty(
                "cssVisualViewport"
            );
            var left = view.Number("pageX");
            var top = view.Number("pageY");
            parameters["clip"] = new JsonObject
            {
                ["x"] = clip.X,
                ["y"] = clip.Y,
                ["width"] = clip.Width,
                ["height"] = clip.Height,
                ["scale"] = 1,
            };

            // Capturing beyond the viewport resizes the page for a moment, so it is done only where it must be.
            parameters["captureBeyondViewport"] =
                clip.X < left
                || clip.Y < top
                || clip.X + clip.Width > left + view.Number("clientWidth")
                || clip.Y + clip.Height > top + view.Number("clientHeight");
        }

        return await SendAsync(send, parameters, cancellationToken).ConfigureAwait(false);
    }

    /// <inheritdoc cref="IWindow.CapturePreviewAsync"/>
    public static Task<byte[]> TakePreviewAsync(DevToolsSender send, CancellationToken cancellationToken) =>
        SendAsync(
            send,
            new()
            {
                ["format"] = "jpeg",
                ["quality"] = 60,
                ["optimizeForSpeed"] = true,
            },
            cancellationToken
        );

    private static async Task<byte[]> SendAsync(
        DevToolsSender send,
        JsonObject parameters,
        CancellationToken cancellationToken
    ) =>
        (await send("Page.captureScreenshot", parameters, cancellationToken).ConfigureAwait(false))
            .GetProperty("data")
            .GetBytesFromBase64();
}
