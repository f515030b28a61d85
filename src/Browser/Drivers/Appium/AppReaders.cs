namespace Fluent.Browser.Drivers.Appium;

/// <summary>Those of the readers in Engine/Page/Script/readers.js that mean something in an app.</summary>
internal static class AppReaders
{
    private static readonly TimeSpan StillTime = TimeSpan.FromMilliseconds(50);

    public static async Task<JsonNode?> ReadAsync(
        this AppElement element,
        Reading reading,
        CancellationToken cancellationToken
    ) =>
        reading.Reader switch
        {
            Reader.Node => element.Id,
            Reader.Existing => true,
            Reader.Text or Reader.Content => await element.GetTextAsync(cancellationToken).ConfigureAwait(false),
            Reader.Value => await element.GetValueAsync(cancellationToken).ConfigureAwait(false),
            Reader.Attribute => await element
                .GetAttributeAsync(reading.Argument!, cancellationToken)
                .ConfigureAwait(false),
            Reader.TagName => await element.GetClassAsync(cancellationToken).ConfigureAwait(false),
            Reader.Label => await element.GetLabelAsync(cancellationToken).ConfigureAwait(false),
            Reader.Rect => ToJson(await element.GetRectAsync(cancellationToken).ConfigureAwait(false)),
            Reader.Size => SizeOf(await element.GetRectAsync(cancellationToken).ConfigureAwait(false)),
            Reader.ChildCount => (
                await element
                    .Screen.FindRelativesAsync(element, "./*", all: true, cancellationToken)
                    .ConfigureAwait(false)
            )
                .Found
                .Count,
            Reader.Selection or Reader.Selected => await element.IsCheckedAsync(cancellationToken).ConfigureAwait(false)
                ?? await element.IsSelectedAsync(cancellationToken).ConfigureAwait(false),
            Reader.Displayed => await element.IsDisplayedAsync(cancellationToken).ConfigureAwait(false),
            Reader.Enabled => await element.IsEnabledAsync(cancellationToken).ConfigureAwait(false),
            Reader.Focused => await element.IsFocusedAsync(cancellationToken).ConfigureAwait(false),
            Reader.Clickable => await element
                .WhyUnusableAsync(needsEnabled: true, cancellationToken)
                .ConfigureAwait(false)
                is null,
            Reader.InViewport => await IsOnScreenAsync(element, cancellationToken).ConfigureAwait(false),
            Reader.Stable => await IsStillAsync(element, cancellationToken).ConfigureAwait(false),
            Reader.WhyNot => (bool)
                (await element.ReadAsync(new(reading.State!.Value), cancellationToken).ConfigureAwait(false))!
                ? null
                : "",
            Reader.Css => throw WebOnly.Error("have styles"),
            Reader.TextSelection => throw WebOnly.Error("tell their selection"),
            Reader.Comparable => throw WebOnly.Error("have markup to compare or to leave out"),
            Reader.Html => throw WebOnly.Error("have HTML", "GetPageSourceAsync gives its XML."),
            _ => throw WebOnly.Error("have ARIA roles", "GetTagNameAsync gives an element's class."),
        };

    /// <summary>Completes "the element …", or is null if a person could use it.</summary>
    public static async Task<string?> WhyUnusableAsync(
        this AppElement element,
        bool needsEnabled,
        CancellationToken cancellationToken
    ) =>
        !await element.IsDisplayedAsync(cancellationToken).ConfigureAwait(false) ? "is not displayed"
        : needsEnabled && !await element.IsEnabledAsync(cancellationToken).ConfigureAwait(false) ? "is disabled"
        : null;

    /// <summary>The part of an element that is on the screen, which is empty if none is.</summary>
    public static async Task<Rect> GetVisibleRectAsync(this AppElement element, CancellationToken cancellationToken)
    {
        var rect = await element.GetRectAsync(cancellationToken).ConfigureAwait(false);
        var screen = await element.Screen.GetBoundsAsync(cancellationToken).ConfigureAwait(false);
        var left = Math.Clamp(rect.X, 0, screen.Width);
        var top = Math.Clamp(rect.Y, 0, screen.Height);
        return new Rect(
            left,
            top,
            Math.Clamp(rect.X + rect.Width, left, screen.Width) - left,
            Math.Clamp(rect.Y + rect.Height, top, screen.Height) - top
        );
    }

    public static ViewportPoint Middle(this Rect rect) => new(rect.X + (rect.Width / 2), rect.Y + (rect.Height / 2));

    private static JsonObject ToJson(Rect rect) =>
        new()
        {
            ["x"] = rect.X,
            ["y"] = rect.Y,
            ["width"] = rect.Width,
            ["height"] = rect.Height,
        };

    private static JsonArray SizeOf(Rect rect) => [(JsonNode)rect.Width, (JsonNode)rect.Height];

    private static async Task<bool> IsOnScreenAsync(AppElement element, CancellationToken cancellationToken) =>
        await element.IsDisplayedAsync(cancellationToken).ConfigureAwait(false)
        && await element.GetVisibleRectAsync(cancellationToken).ConfigureAwait(false) is { Width: > 0, Height: > 0 };

    private static async Task<bool> IsStillAsync(AppElement element, CancellationToken cancellationToken)
    {
        var before = await element.GetRectAsync(cancellationToken).ConfigureAwait(false);
        await Task.Delay(StillTime, cancellationToken).ConfigureAwait(false);
        return await element.GetRectAsync(cancellationToken).ConfigureAwait(false) == before;
    }
}
