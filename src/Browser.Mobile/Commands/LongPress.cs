namespace Fluent.Browser.Mobile;

public static partial class MobileCommands
{
    /// <summary>Rests a finger on the element, once a person could.</summary>
    /// <param name="duration">One second by default.</param>
    /// <example><code>await phone.Find("~Message").LongPressAsync();</code></example>
    public static Task LongPressAsync(
        this IElement element,
        TimeSpan? duration = null,
        CancellationToken cancellationToken = default
    ) => RunAsync(element, [duration], cancellationToken);
}

internal static partial class GestureCommands
{
    public static Task LongPressAsync(
        ElementTarget element,
        TimeSpan? duration = null,
        CancellationToken cancellationToken = default
    )
    {
        var length = duration ?? TimeSpan.FromSeconds(1);
        ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(length, TimeSpan.Zero, nameof(duration));
        return Gesture.OnElementAsync(element, surface => Gestures.LongPress(surface, length), cancellationToken);
    }
}
