namespace Fluent.Browser.Mobile;

public static partial class MobileCommands
{
    /// <summary>
    /// Taps a point of the screen, whatever is there. <see cref="IElement.TapAsync"/> taps an element.
    /// </summary>
    /// <param name="x">From the left edge: in points on iOS, and in pixels on Android.</param>
    /// <param name="y">From the top edge.</param>
    /// <example><code>await phone.TapAsync(120, 640);</code></example>
    public static Task TapAsync(this IBrowser app, int x, int y, CancellationToken cancellationToken = default) =>
        RunAsync(app, [x, y], cancellationToken);
}

internal static partial class DeviceCommands
{
    public static Task TapAsync(BrowserTarget app, int x, int y, CancellationToken cancellationToken)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(x);
        ArgumentOutOfRangeException.ThrowIfNegative(y);
        return Gesture.OnScreenAsync(app, _ => Gestures.Tap(x, y), cancellationToken);
    }
}
