namespace Fluent.Browser.Mobile;

public static partial class MobileCommands
{
    /// <summary>
    /// Picks the element up with a long press and moves it: right and down for positive offsets.
    /// <see cref="IElement.DragToAsync"/> drops it on another.
    /// </summary>
    /// <example><code>await phone.Find("~Song 3").DragByAsync(0, -120);</code></example>
    public static Task DragByAsync(
        this IElement element,
        int deltaX,
        int deltaY,
        CancellationToken cancellationToken = default
    ) => RunAsync(element, [deltaX, deltaY], cancellationToken);
}

internal static partial class GestureCommands
{
    public static Task DragByAsync(
        ElementTarget element,
        int deltaX,
        int deltaY,
        CancellationToken cancellationToken
    ) => Gesture.OnElementAsync(element, surface => Gestures.Drag(surface, deltaX, deltaY), cancellationToken);
}
