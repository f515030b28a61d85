namespace Fluent.Browser.Port;

/// <summary>
/// A window or tab. Once it is closed, its members throw <see cref="ProtocolException.WindowClosed"/>.
/// </summary>
internal interface IWindow
{
    /// <summary>Its top frame, whichever document that shows.</summary>
    IFrame Top { get; }

    ValueTask<string> GetHandleAsync(CancellationToken cancellationToken);

    /// <summary>Ends when the page has loaded, or has turned out to be a download.</summary>
    /// <exception cref="NavigationException">
    /// The page could not be fetched. The message is the browser's reason alone.
    /// </exception>
    Task NavigateAsync(string url, CancellationToken cancellationToken);

    /// <summary>Like <see cref="NavigateAsync"/>, but ends at that stage.</summary>
    Task NavigateUntilAsync(string url, NavigationStage stage, CancellationToken cancellationToken) =>
        stage == NavigationStage.Load
            ? NavigateAsync(url, cancellationToken)
            : throw new UnsupportedCommandException(
                "This session cannot return before a page has loaded, since its server takes no command until then. "
                    + "A session over DevTools, BiDi or Playwright can."
            );

    /// <inheritdoc cref="NavigateAsync"/>
    Task ReloadAsync(CancellationToken cancellationToken);

    /// <summary>Goes one step back (-1) or forward (1), and does nothing where the history ends.</summary>
    Task TraverseHistoryAsync(int step, CancellationToken cancellationToken);

    /// <summary>
    /// Makes it the active window for the length of one action, where a browser has only one for all of its sessions.
    /// </summary>
    /// <returns>What to dispose after the action, or null where every window is active.</returns>
    ValueTask<IDisposable?> HoldFocusAsync(CancellationToken cancellationToken) => default;

    /// <summary>
    /// Between two keys of an action that holds the focus, lets other windows that wait for it go first.
    /// </summary>
    ValueTask PassFocusAsync(CancellationToken cancellationToken) => default;

    /// <summary>
    /// Sends trusted input, at points in the top frame's viewport. Keys and buttons stay down until a later step lifts
    /// them.
    /// </summary>
    /// <remarks>Input that closes the window is a success.</remarks>
    Task SendInputAsync(IReadOnlyList<InputStep> steps, CancellationToken cancellationToken);

    /// <summary>Whether a message costs so little beside a key that every key can be followed by one.</summary>
    bool HasQuickInput => false;

    /// <summary>
    /// False until a server has shown that it runs scripts. A mock one does not, and input must work there too.
    /// </summary>
    bool RunsScripts => true;

    /// <summary>
    /// Takes a PNG of an area of the top document, which may lie outside the viewport, or of the viewport when there is
    /// none.
    /// </summary>
    Task<byte[]> CaptureAsync(Rect? area, CancellationToken cancellationToken);

    /// <summary>Whether a picture of the viewport is sure not to move input that is sent meanwhile.</summary>
    bool CanCaptureDuringInput => false;

    /// <summary>Takes a picture of the viewport at the least cost: a JPEG, or else a PNG.</summary>
    Task<byte[]> CapturePreviewAsync(CancellationToken cancellationToken) => CaptureAsync(null, cancellationToken);

    /// <summary>The outer size, in CSS pixels.</summary>
    Task<WindowSize> GetSizeAsync(CancellationToken cancellationToken);

    Task SetSizeAsync(WindowSize size, CancellationToken cancellationToken);

    /// <summary>Sets the size of the viewport, in CSS pixels, and keeps the rest of an emulated device.</summary>
    Task SetViewportAsync(int width, int height, CancellationToken cancellationToken);

    Task<byte[]> PrintAsync(PdfOptions options, CancellationToken cancellationToken);

    Task BringToFrontAsync(CancellationToken cancellationToken);

    /// <summary>Ends when the window is no longer among the session's.</summary>
    Task CloseAsync(CancellationToken cancellationToken);
}
