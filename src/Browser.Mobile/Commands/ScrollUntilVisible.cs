namespace Fluent.Browser.Mobile;

public static partial class MobileCommands
{
    /// <summary>Scrolls until the element is displayed, which on a phone may also be when it first exists.</summary>
    /// <exception cref="WaitTimeoutException">
    /// It is not there, or not displayed, after the last scroll and the usual wait.
    /// </exception>
    /// <example><code>
    /// await phone.Find("~Sign out").ScrollUntilVisibleAsync(new() { Container = phone.Find("~Settings") });
    /// </code></example>
    public static Task ScrollUntilVisibleAsync(
        this IElement element,
        ScrollUntilVisibleOptions? options = null,
        CancellationToken cancellationToken = default
    ) => RunAsync(element, [options], cancellationToken);
}

internal static partial class GestureCommands
{
    public static async Task ScrollUntilVisibleAsync(
        ElementTarget element,
        ScrollUntilVisibleOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new ScrollUntilVisibleOptions();
        Gesture.ScreenOf(element);
        var container = options.Container is null
            ? null
            : ElementTarget.Of(options.Container, nameof(options)).OwnedBy(element.Session, nameof(options));
        var scrolls = 0;
        var hasEnded = false;
        for (; scrolls < options.MaxScrolls && !hasEnded; scrolls++)
        {
            if (await element.IsAsync(Reading.Displayed, cancellationToken).ConfigureAwait(false))
            {
                return;
            }

            // Android's driver says whether there is more to scroll to.
            var more = await (
                container is null
                    ? Gesture.OnScreenAsync(element, Scroll, cancellationToken)
                    : Gesture.OnElementAsync(container, Scroll, cancellationToken)
            ).ConfigureAwait(false);
            hasEnded = more.ValueKind == JsonValueKind.False;
        }

        var tried =
            $"Scrolled {Gestures.NameOf(options.Direction)} {scrolls} time(s){(hasEnded ? ", to the end" : "")}.";
        await element
            .WaitForAsync(Reading.Displayed, new WaitOptions { Message = tried }, cancellationToken)
            .ConfigureAwait(false);

        Gesture Scroll(Surface surface) => Gestures.Scroll(surface, options.Direction);
    }
}
