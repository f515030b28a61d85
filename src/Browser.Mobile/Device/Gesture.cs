namespace Fluent.Browser.Mobile;

/// <summary>What a gesture is done on.</summary>
/// <param name="Bounds">The part of it that is on the screen.</param>
/// <param name="ElementId">Null for the screen itself.</param>
internal sealed record Surface(Rect Bounds, string? ElementId);

/// <summary>A <c>mobile:</c> method, without that prefix, and its arguments.</summary>
internal sealed record MobileCall(string Method, JsonObject Arguments);

/// <summary>
/// One gesture, in the words of each platform's driver, and as plain touches for a driver that has no such word.
/// </summary>
internal sealed record Gesture(MobileCall Ios, MobileCall Android, InputStep[][] Fingers)
{
    /// <summary>Does a gesture on the screen, when it is its turn.</summary>
    /// <returns>What the driver answered, if it has a method for it.</returns>
    public static async Task<JsonElement> OnScreenAsync(
        CommandTarget target,
        Func<Surface, Gesture> describe,
        CancellationToken cancellationToken
    )
    {
        var screen = AppiumDevice.Of(target).Driver.Screen;
        JsonElement reply = default;
        await target
            .Session.Actions.InTurnAsync(
                async () =>
                    reply = await describe(
                            new(await screen.GetBoundsAsync(cancellationToken).ConfigureAwait(false), null)
                        )
                        .PerformAsync(screen, cancellationToken)
                        .ConfigureAwait(false),
                cancellationToken
            )
            .ConfigureAwait(false);
        return reply;
    }

    /// <summary>Does a gesture on an element, once a person could.</summary>
    /// <inheritdoc cref="OnScreenAsync" path="/returns"/>
    public static async Task<JsonElement> OnElementAsync(
        ElementTarget target,
        Func<Surface, Gesture> describe,
        CancellationToken cancellationToken
    )
    {
        var screen = ScreenOf(target);
        JsonElement reply = default;
        await target.ActAsync(new NativeGesture(PerformAsync), cancellationToken).ConfigureAwait(false);
        return reply;

        async Task PerformAsync(AppElement element, CancellationToken token)
        {
            reply = await describe(new(await element.GetVisibleRectAsync(token).ConfigureAwait(false), element.Id))
                .PerformAsync(screen, token)
                .ConfigureAwait(false);
        }
    }

    /// <exception cref="UnsupportedCommandException">The element is in a page.</exception>
    public static AppScreen ScreenOf(ElementTarget element) =>
        AppiumDevice.Of(element).Driver.Screen is var screen
        && screen == (element.Query.Origin?.Window ?? element.Session.Window)
            ? screen
            : throw new UnsupportedCommandException(
                $"{element} is in a web view, and this gesture needs a native element. "
                    + $"Switch to the context {AppDriver.NativeContext}, or use PerformActionsAsync."
            );

    private async Task<JsonElement> PerformAsync(AppScreen screen, CancellationToken cancellationToken)
    {
        if (
            screen.Platform switch
            {
                AppPlatform.Ios => Ios,
                AppPlatform.Android => Android,
                _ => null,
            } is
            { } call
        )
        {
            try
            {
                return await screen
                    .SendAsync("executeScript", AppiumDevice.Script(call.Method, call.Arguments), cancellationToken)
                    .ConfigureAwait(false);
            }
            catch (ProtocolException error) when (error.IsUnsupported())
            {
                // An older driver, which takes touches all the same.
            }
        }

        await screen.Input.TouchAsync(Fingers, cancellationToken).ConfigureAwait(false);
        return default;
    }
}
