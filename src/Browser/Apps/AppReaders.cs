namespace Fluent.Browser.Apps;

/// <summary>Those of the readers in PageScript/readers.js that mean something in an app.</summary>
internal static class AppReaders
{
    private static readonly TimeSpan StillTime = TimeSpan.FromMilliseconds(50);

    public static async Task<JsonNode?> ReadAsync(this AppElement element, Reading reading, CancellationToken cancellationToken) => reading.Reader switch
    {
        "node" => element.Id,
        "existing" => true,
        "text" or "content" => await element.GetTextAsync(cancellationToken).ConfigureAwait(false),
        "value" => await element.GetValueAsync(cancellationToken).ConfigureAwait(false),
        "attribute" => await element.GetAttributeAsync(reading.Argument!, cancellationToken).ConfigureAwait(false),
        "tagName" => await element.GetClassAsync(cancellationToken).ConfigureAwait(false),
        "label" => await element.GetLabelAsync(cancellationToken).ConfigureAwait(false),
        "rect" => ToJson(await element.GetRectAsync(cancellationToken).ConfigureAwait(false)),
        "size" => SizeOf(await element.GetRectAsync(cancellationToken).ConfigureAwait(false)),
        "childCount" => (await element.Screen.FindRelativesAsync(element, "./*", all: true, cancellationToken).ConfigureAwait(false)).Found.Count,
        "selection" or "selected" => await element.IsCheckedAsync(cancellationToken).ConfigureAwait(false) ?? await element.IsSelectedAsync(cancellationToken).ConfigureAwait(false),
        "displayed" => await element.IsDisplayedAsync(cancellationToken).ConfigureAwait(false),
        "enabled" => await element.IsEnabledAsync(cancellationToken).ConfigureAwait(false),
        "focused" => await element.IsFocusedAsync(cancellationToken).ConfigureAwait(false),
        "clickable" => await element.WhyUnusableAsync(needsEnabled: true, cancellationToken).ConfigureAwait(false) is null,
        "inViewport" => await IsOnScreenAsync(element, cancellationToken).ConfigureAwait(false),
        "stable" => await IsStillAsync(element, cancellationToken).ConfigureAwait(false),
        "whyNot" => (bool)(await element.ReadAsync(new(reading.Argument!), cancellationToken).ConfigureAwait(false))! ? null : "",
        "css" => throw WebOnly.Error("have styles"),
        "html" => throw WebOnly.Error("have HTML", "GetPageSourceAsync gives its XML."),
        _ => throw WebOnly.Error("have ARIA roles", "GetTagNameAsync gives an element's class."),
    };

    /// <summary>Completes "the element …", or is null if a person could use it.</summary>
    public static async Task<string?> WhyUnusableAsync(this AppElement element, bool needsEnabled, CancellationToken cancellationToken) =>
        !await element.IsDisplayedAsync(cancellationToken).ConfigureAwait(false) ? "is not displayed"
        : needsEnabled && !await element.IsEnabledAsync(cancellationToken).ConfigureAwait(false) ? "is disabled"
        : null;

    /// <summary>The part of an element that is on the screen, which is empty if none is.</summary>
    public static async Task<Rect> GetVisibleRectAsync(this AppElement element, CancellationToken cancellationToken)
    {
        var (rect, screen) = (await element.GetRectAsync(cancellationToken).ConfigureAwait(false), await element.Screen.GetBoundsAsync(cancellationToken).ConfigureAwait(false));
        var (left, top) = (Math.Clamp(rect.X, 0, screen.Width), Math.Clamp(rect.Y, 0, screen.Height));
        return new Rect(left, top, Math.Clamp(rect.X + rect.Width, left, screen.Width) - left, Math.Clamp(rect.Y + rect.Height, top, screen.Height) - top);
    }

    public static ViewportPoint Middle(this Rect rect) => new(rect.X + (rect.Width / 2), rect.Y + (rect.Height / 2));

    private static JsonObject ToJson(Rect rect) => new() { ["x"] = rect.X, ["y"] = rect.Y, ["width"] = rect.Width, ["height"] = rect.Height };

    private static JsonArray SizeOf(Rect rect) => [(JsonNode)rect.Width, (JsonNode)rect.Height];

    private static async Task<bool> IsOnScreenAsync(AppElement element, CancellationToken cancellationToken) =>
        await element.IsDisplayedAsync(cancellationToken).ConfigureAwait(false) && await element.GetVisibleRectAsync(cancellationToken).ConfigureAwait(false) is { Width: > 0, Height: > 0 };

    private static async Task<bool> IsStillAsync(AppElement element, CancellationToken cancellationToken)
    {
        var before = await element.GetRectAsync(cancellationToken).ConfigureAwait(false);
        await Task.Delay(StillTime, cancellationToken).ConfigureAwait(false);
        return await element.GetRectAsync(cancellationToken).ConfigureAwait(false) == before;
    }
}
