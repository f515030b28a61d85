namespace Fluent.Browser.Mobile;

public static partial class MobileCommands
{
    /// <summary>Moves two fingers together on the element, to zoom out.</summary>
    /// <param name="scale">Between 0 and 1: 0.5 halves the distance between the fingers.</param>
    /// <example><code>await phone.Find("~Map").PinchAsync(0.25);</code></example>
    public static Task PinchAsync(
        this IElement element,
        double scale = 0.5,
        CancellationToken cancellationToken = default
    ) => RunAsync(element, [scale], cancellationToken);

    /// <summary>Moves two fingers apart on the element, to zoom in.</summary>
    /// <param name="scale">More than 1: 2 doubles the distance between the fingers.</param>
    /// <example><code>await phone.Find("~Map").ZoomAsync(3);</code></example>
    public static Task ZoomAsync(
        this IElement element,
        double scale = 2,
        CancellationToken cancellationToken = default
    ) => RunAsync(element, [scale], cancellationToken);
}

internal static partial class GestureCommands
{
    public static Task PinchAsync(
        ElementTarget element,
        double scale = 0.5,
        CancellationToken cancellationToken = default
    ) =>
        scale is > 0 and < 1
            ? Gesture.OnElementAsync(element, surface => Gestures.Pinch(surface, scale), cancellationToken)
            : throw new ArgumentOutOfRangeException(
                nameof(scale),
                scale,
                "A pinch's scale is between 0 and 1. ZoomAsync enlarges."
            );

    public static Task ZoomAsync(
        ElementTarget element,
        double scale = 2,
        CancellationToken cancellationToken = default
    ) =>
        scale > 1 && double.IsFinite(scale)
            ? Gesture.OnElementAsync(element, surface => Gestures.Pinch(surface, scale), cancellationToken)
            : throw new ArgumentOutOfRangeException(
                nameof(scale),
                scale,
                "A zoom's scale is more than 1. PinchAsync shrinks."
            );
}
