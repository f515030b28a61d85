using Fluent.Browser.Drivers.WebDriver;

namespace Fluent.Browser.Drivers.Appium;

/// <summary>
/// Does an action to an element that is displayed and enabled. Taps and text go to the element itself, so they cannot
/// land on another.
/// </summary>
internal static class AppActions
{
    // Android's driver takes these two characters, at the end of a text, for the Enter key.
    private const string AndroidEnter = @"\n";

    public static void ThrowIfWebOnly(ElementAction action)
    {
        switch (action)
        {
            case ElementAction.Hover:
                throw WebOnly.Error("be hovered over");
            case ElementAction.Choose:
                throw WebOnly.Error("have a <select>", "Tap the option, or use AddValueAsync on a picker wheel.");
            case ElementAction.Upload:
                throw WebOnly.Error("take an upload", "PushFileAsync puts a file on the device.");
        }
    }

    public static async Task<ActionResult> RunAsync(
        AppElement element,
        ElementAction action,
        CancellationToken cancellationToken
    )
    {
        switch (action)
        {
            case ElementAction.Fill fill:
                await ReplaceAsync(element, Checked(element, fill.Text), cancellationToken).ConfigureAwait(false);
                return new ActionResult(null);
            case ElementAction.Append append:
                await AppendAsync(element, append.Steps, cancellationToken).ConfigureAwait(false);
                return new ActionResult(null);
            case ElementAction.Press press:
                return new ActionResult(
                    await PressAsync(element, press.Steps, cancellationToken).ConfigureAwait(false)
                );
            case ElementAction.Toggle toggle:
                return new ActionResult(
                    await ToggleAsync(element, toggle.Checked, cancellationToken).ConfigureAwait(false)
                );
            case ElementAction.Click { Modifiers: not KeyModifiers.None }:
                throw WebOnly.Error("take a tap with a key held");
            case ElementAction.Tap or ElementAction.Click { Button: MouseButton.Left, Times: 1, Offset: null }:
                await TapAsync(element, cancellationToken).ConfigureAwait(false);
                return new ActionResult(null);
            case ElementAction.Click click:
                return await TouchAsync(
                        element,
                        click.Offset,
                        point => Mouse.Click(point, click.Button, click.Times),
                        cancellationToken
                    )
                    .ConfigureAwait(false);
            case ElementAction.PickUp:
                return await TouchAsync(
                        element,
                        null,
                        point => [new InputStep.MouseMove(point), new InputStep.MouseDown(MouseButton.Left)],
                        cancellationToken
                    )
                    .ConfigureAwait(false);
            case NativeGesture gesture:
                await gesture.PerformAsync(element, cancellationToken).ConfigureAwait(false);
                return new ActionResult(null);
            default:
                throw WebOnly.Error("do what needs a page");
        }
    }

    /// <param name="offset">From the element's middle. Null for the middle of what is on the screen.</param>
    private static async Task<ActionResult> TouchAsync(
        AppElement element,
        ViewportPoint? offset,
        Func<ViewportPoint, IReadOnlyList<InputStep>> input,
        CancellationToken cancellationToken
    )
    {
        var measuring = offset is null
            ? element.GetVisibleRectAsync(cancellationToken)
            : element.GetRectAsync(cancellationToken);
        var middle = (await measuring.ConfigureAwait(false)).Middle();
        var point = new ViewportPoint(middle.X + (offset?.X ?? 0), middle.Y + (offset?.Y ?? 0));
        await element.Screen.SendInputAsync(input(point), cancellationToken).ConfigureAwait(false);
        return new ActionResult(null, point);
    }

    private static Task<JsonElement> TapAsync(AppElement element, CancellationToken cancellationToken) =>
        element.SendAsync("elementClick", null, cancellationToken);

    private static async Task<Obstacle?> ToggleAsync(
        AppElement element,
        bool wanted,
        CancellationToken cancellationToken
    )
    {
        if (await element.IsCheckedAsync(cancellationToken).ConfigureAwait(false) is not { } isChecked)
        {
            return new Obstacle("is not a checkbox, a radio button or a switch") { IsFinal = true };
        }

        if (isChecked != wanted)
        {
            await TapAsync(element, cancellationToken).ConfigureAwait(false);
        }

        return null;
    }

    private static async Task ReplaceAsync(AppElement element, string text, CancellationToken cancellationToken)
    {
        await element.SendAsync("elementClear", null, cancellationToken).ConfigureAwait(false);
        await SendTextAsync(element, text, cancellationToken).ConfigureAwait(false);
    }

    private static async Task AppendAsync(
        AppElement element,
        IReadOnlyList<InputStep> steps,
        CancellationToken cancellationToken
    )
    {
        var text = string.Concat(
            steps.Select(step =>
                step switch
                {
                    InputStep.InsertText insert => insert.Text,
                    InputStep.KeyDown down => down.Key == Key.Enter ? "\n" : down.Key.Text,
                    _ => "",
                }
            )
        );
        if (element.Screen.Platform == AppPlatform.Ios || text.Length == 0)
        {
            await SendTextAsync(element, text, cancellationToken).ConfigureAwait(false);
            return;
        }

        // Other drivers set the whole text, and differ on whether they keep what was there.
        var present = await element.GetValueAsync(cancellationToken).ConfigureAwait(false);
        if (present.Length > 0 && present.All(character => character == '•'))
        {
            throw WebOnly.Error("append to a password field, which hides what it holds", "Use SetValueAsync.");
        }

        var whole = Checked(element, present + text);
        var pressesEnter =
            element.Screen.Platform == AppPlatform.Android
            && steps[^1] == new InputStep.KeyUp(Key.Enter)
            && !whole.Contains(AndroidEnter, StringComparison.Ordinal);
        await ReplaceAsync(element, pressesEnter ? whole[..^1] + AndroidEnter : whole, cancellationToken)
            .ConfigureAwait(false);
    }

    private static async Task<Obstacle?> PressAsync(
        AppElement element,
        IReadOnlyList<InputStep> steps,
        CancellationToken cancellationToken
    )
    {
        if (steps.Count == 0)
        {
            throw WebOnly.Error("move the focus without a tap", "Use TapAsync.");
        }

        // On iOS the driver gives the focus itself, and knows these keys alone.
        if (element.Screen.Platform == AppPlatform.Ios)
        {
            var key = steps is [InputStep.KeyDown { Key: { Text: not null } or { Name: "Backspace" } } down, _]
                ? down.Key
                : throw WebOnly.Error("take that key on iOS", "It takes a character, Enter or Backspace.");
            await SendTextAsync(element, key.WebDriverValue, cancellationToken).ConfigureAwait(false);
            return null;
        }

        if (!await element.IsFocusedAsync(cancellationToken).ConfigureAwait(false))
        {
            return new Obstacle("does not have the focus, which only a tap can give it");
        }

        await element.Screen.SendInputAsync(steps, cancellationToken).ConfigureAwait(false);
        return null;
    }

    private static string Checked(AppElement element, string text) =>
        element.Screen.Platform == AppPlatform.Android && text.EndsWith(AndroidEnter, StringComparison.Ordinal)
            ? throw new UnsupportedCommandException(
                "A text that ends in a backslash and an n cannot be entered on Android, "
                    + "whose driver would press Enter in their place."
            )
            : text;

    private static Task SendTextAsync(AppElement element, string text, CancellationToken cancellationToken) =>
        text.Length == 0
            ? Task.CompletedTask
            : element.SendAsync(
                "elementSendKeys",
                element.Screen.Cursor.Session.Dialect == Dialect.W3C
                    ? new() { ["text"] = text }
                    : new() { ["value"] = new JsonArray(text) },
                cancellationToken
            );
}
