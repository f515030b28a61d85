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
            var shown = await ShownAreaAsync(send, cancellationToken).ConfigureAwait(false);
            parameters["clip"] = new JsonObject
            {
                ["x"] = clip.X,
                ["y"] = clip.Y,
                ["width"] = clip.Width,
                ["height"] = clip.Height,
                ["scale"] = 1,
            };

            // Capturing beyond the viewport resizes the page for a moment, so it is done only where it must be.
            parameters["captureBeyondViewport"] = !shown.Contains(clip);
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

    private static async Task<Rect> ShownAreaAsync(DevToolsSender send, CancellationToken cancellationToken)
    {
        var metrics = await send("Page.getLayoutMetrics", null, cancellationToken).ConfigureAwait(false);
        var view = metrics.GetProperty("cssVisualViewport");
        return new(view.Number("pageX"), view.Number("pageY"), view.Number("clientWidth"), view.Number("clientHeight"));
    }

    private static async Task<byte[]> SendAsync(
        DevToolsSender send,
        JsonObject parameters,
        CancellationToken cancellationToken
    ) =>
        (await send("Page.captureScreenshot", parameters, cancellationToken).ConfigureAwait(false))
            .GetProperty("data")
            .GetBytesFromBase64();
}
