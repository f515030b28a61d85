using Fluent.Browser.Drivers.WebDriver;

namespace Fluent.Browser.Drivers.Appium;

/// <summary>
/// One of the server's elements. Each member is a request or two, and fails with a stale reference once the element has
/// gone.
/// </summary>
internal sealed record AppElement(AppScreen Screen, string Id)
{
    private AppPlatform Platform => Screen.Platform;

    /// <summary>Some drivers say of an element that has gone that there is no such element.</summary>
    public static bool IsGone(ProtocolException error) =>
        error.Error is ErrorCodes.StaleElement or ErrorCodes.NoSuchElement;

    public Task<JsonElement> SendAsync(string command, JsonObject? parameters, CancellationToken cancellationToken)
    {
        (parameters ??= [])["elementId"] = Id;
        return Screen.SendAsync(command, parameters, cancellationToken);
    }

    public async Task<bool> ExistsAsync(CancellationToken cancellationToken)
    {
        try
        {
            await IsEnabledAsync(cancellationToken).ConfigureAwait(false);
            return true;
        }
        catch (ProtocolException error) when (IsGone(error))
        {
            return false;
        }
    }

    public Task<bool> IsDisplayedAsync(CancellationToken cancellationToken) =>
        IsAsync("isElementDisplayed", cancellationToken);

    public Task<bool> IsEnabledAsync(CancellationToken cancellationToken) =>
        IsAsync("isElementEnabled", cancellationToken);

    public Task<bool> IsSelectedAsync(CancellationToken cancellationToken) =>
        IsAsync("isElementSelected", cancellationToken);

    public async Task<bool> IsFocusedAsync(CancellationToken cancellationToken)
    {
        try
        {
            // On iOS the attribute is about a television's remote control, and not the keyboard.
            return Platform == AppPlatform.Ios
                ? ElementReference.IdOf(
                    await Screen.SendAsync("getActiveElement", null, cancellationToken).ConfigureAwait(false)
                ) == Id
                : await GetAttributeAsync("focused", cancellationToken).ConfigureAwait(false) == "true";
        }
        catch (ProtocolException error) when (Platform == AppPlatform.Ios && error.Error == ErrorCodes.NoSuchElement)
        {
            return false;
        }
    }

    /// <returns>Null if it is no switch or check box.</returns>
    public async Task<bool?> IsCheckedAsync(CancellationToken cancellationToken) =>
        Platform switch
        {
            AppPlatform.Ios => await GetClassAsync(cancellationToken).ConfigureAwait(false)
                is "XCUIElementTypeSwitch"
                    or "XCUIElementTypeToggle"
                    or "XCUIElementTypeCheckBox"
                ? await GetAttributeAsync("value", cancellationToken).ConfigureAwait(false) is "1" or "true"
                : null,
            AppPlatform.Android => await GetAttributeAsync("checkable", cancellationToken).ConfigureAwait(false)
            == "true"
                ? await GetAttributeAsync("checked", cancellationToken).ConfigureAwait(false) == "true"
                : null,
            _ => await IsSelectedAsync(cancellationToken).ConfigureAwait(false),
        };

    public async Task<string> GetTextAsync(CancellationToken cancellationToken) =>
        TextOf(await SendAsync("getElementText", null, cancellationToken).ConfigureAwait(false)) ?? "";

    /// <summary>What a field holds. Both platforms give an empty field's placeholder in its place.</summary>
    public async Task<string> GetValueAsync(CancellationToken cancellationToken)
    {
        var value = await (
            Platform == AppPlatform.Android
                ? GetAttributeAsync("text", cancellationToken)
                : GetAttributeAsync("value", cancellationToken)
        ).ConfigureAwait(false) ?? "";
        var placeholder = Platform switch
        {
            AppPlatform.Ios => "placeholderValue",
            AppPlatform.Android => "hint",
            _ => null,
        };
        return
            value.Length > 0
            && placeholder is not null
            && await GetAttributeAsync(placeholder, cancellationToken).ConfigureAwait(false) == value
            ? ""
            : value;
    }

    public async Task<string> GetLabelAsync(CancellationToken cancellationToken) =>
        await GetAttributeAsync(Platform == AppPlatform.Android ? "content-desc" : "label", cancellationToken)
            .ConfigureAwait(false)
            is { Length: > 0 } label
            ? label
        : Platform == AppPlatform.Android ? await GetTextAsync(cancellationToken).ConfigureAwait(false)
        : "";

    /// <summary>Android's driver gives the content description as the tag name.</summary>
    public async Task<string> GetClassAsync(CancellationToken cancellationToken) =>
        (
            Platform == AppPlatform.Android
                ? await GetAttributeAsync("class", cancellationToken).ConfigureAwait(false)
                : TextOf(await SendAsync("getElementTagName", null, cancellationToken).ConfigureAwait(false))
        ) ?? "";

    public async Task<string?> GetAttributeAsync(string name, CancellationToken cancellationToken)
    {
        try
        {
            return TextOf(
                await SendAsync("getElementAttribute", new() { ["name"] = name }, cancellationToken)
                    .ConfigureAwait(false)
            );
        }
        catch (ProtocolException error) when (error.IsUnsupported() || error.Mentions("is unknown"))
        {
            // Drivers refuse a name that their platform does not have.
            return null;
        }
    }

    public async Task<Rect> GetRectAsync(CancellationToken cancellationToken) =>
        Rect.Read(
            (await SendAsync("w3c/getElementRect", null, cancellationToken).ConfigureAwait(false)).Expect(
                JsonValueKind.Object,
                "getElementRect"
            )
        );

    /// <summary>
    /// Whether its text contains another, or that of a label inside it does: a row seldom has a text of its own.
    /// </summary>
    public async Task<bool> ShowsAsync(string text, CancellationToken cancellationToken)
    {
        var wanted = Normalize(text);
        var shown = await GetTextAsync(cancellationToken).ConfigureAwait(false);
        if (Normalize(shown).Contains(wanted, StringComparison.Ordinal))
        {
            return true;
        }

        Locator labels = Platform switch
        {
            AppPlatform.Ios => new(Locator.ClassName, "XCUIElementTypeStaticText"),
            AppPlatform.Android => new(Locator.ClassName, "android.widget.TextView"),
            _ => new(Locator.XPath, ".//*"),
        };
        foreach (
            var label in (
                await Screen.FindAsync(labels, this, all: true, cancellationToken).ConfigureAwait(false)
            ).Found.Where(label => label != this)
        )
        {
            shown += $" {await label.GetTextAsync(cancellationToken).ConfigureAwait(false)}";
        }

        return Normalize(shown).Contains(wanted, StringComparison.Ordinal);

        static string Normalize(string text) =>
            string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
    }

    private static string? TextOf(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Undefined or JsonValueKind.Null => null,
            JsonValueKind.String => value.GetString(),
            _ => value.GetRawText(),
        };

    private async Task<bool> IsAsync(string command, CancellationToken cancellationToken) =>
        TextOf(await SendAsync(command, null, cancellationToken).ConfigureAwait(false)) == "true";
}
