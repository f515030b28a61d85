namespace Fluent.Browser.Commands;

/// <summary>What the screenshots of a page and of an element share.</summary>
internal static class Screenshots
{
    public static async Task<byte[]> TakeAsync(Session session, IWindow window, Rect? area, ScreenshotOptions? options, CancellationToken cancellationToken)
    {
        var timeout = session.Timeouts.PageLoad;
        var png = await Deadline.LimitAsync(
            timeout,
            CaptureAsync,
            () => new WaitTimeoutException($"The page drew no picture within {Deadline.Describe(timeout)}. It may be busy in a script."),
            cancellationToken).ConfigureAwait(false);
        if (options?.Path is { } path)
        {
            await AtomicFile.WriteAsync(path, png, ownerOnly: false, cancellationToken).ConfigureAwait(false);
        }

        return png;

        // A focused field is drawn differently in a window that is not the active one.
        async Task<byte[]> CaptureAsync(CancellationToken token)
        {
            using (await window.HoldFocusAsync(token).ConfigureAwait(false))
            {
                return await window.CaptureAsync(area, token).ConfigureAwait(false);
            }
        }
    }
}
