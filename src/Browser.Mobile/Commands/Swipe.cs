namespace Fluent.Browser.Mobile;

public static partial class MobileCommands
{
    /// <summary>Flicks a finger across the middle of the screen.</summary>
    /// <param name="direction">Where the finger goes.</param>
    /// <example><code>await phone.SwipeAsync(ScreenDirection.Left);</code></example>
    public static Task SwipeAsync(
        this IBrowser app,
        ScreenDirection direction,
        CancellationToken cancellationToken = default
    ) => RunAsync(app, [direction], cancellationToken);

    /// <summary>Flicks a finger across the element, once a person could.</summary>
    /// <param name="direction">Where the finger goes.</param>
    /// <example><code>await phone.Find("~Message").SwipeAsync(ScreenDirection.Left);</code></example>
    public static Task SwipeAsync(
        this IElement element,
        ScreenDirection direction,
        CancellationToken cancellationToken = default
    ) => RunAsync(element, [direction], cancellationToken);
}

internal static partial class DeviceCommands
{
    public static Task SwipeAsync(BrowserTarget app, ScreenDirection direction, CancellationToken cancellationToken)
    {
        Gestures.Checked(direction);
        return Gesture.OnScreenAsync(app, surface => Gestures.Swipe(surface, direction), cancellationToken);
    }
}

internal static partial class GestureCommands
{
    public static Task SwipeAsync(ElementTarget element, ScreenDirection direction, CancellationToken cancellationToken)
    {
        Gestures.Checked(direction);
        return Gesture.OnElementAsync(element, surface => Gestures.Swipe(surface, direction), cancellationToken);
    }
}
