using Fluent.Browser.Drivers.WebDriver;

namespace Fluent.Browser.Apps;

/// <summary>Does an action to an element that is displayed and enabled. Taps and text go to the element itself, so they cannot land on another.</summary>
internal static class AppActions
{
    // Android's driver takes these two characters, at the end of a text, for the Enter key.
    private const string AndroidEnter = @"\n";

    public static void ThrowIfWebOnly(ElementAction action)
    {
        if (action.Kind switch
        {
            "hover" => WebOnly.Error("be hovered over"),
            "choose" => WebOnly.Error("have a <select>", "Tap the option, or use AddValueAsync on a picker wheel."),
            "upload" => WebOnly.Error("take an upload", "PushFileAsync puts a file on the device."),
            _ => null,
        } is { } refusal)
        {
            throw refusal;
        }
    }

    /// <param name="readyAt">Gives the element as the action's own delegates take it.</param>
    /// <returns>What stood in the way, or null once it is done.</returns>
    public static async Task<Obstacle?> RunAsync(AppElement element, ElementAction action, Func<ViewportPoint?, ReadyElement> readyAt, CancellationToken cancellationToken)
    {
        var steps = action.Input(readyAt(default(ViewportPoint)));
        switch (action.Kind)
        {
            case "fill":
                await ReplaceAsync(element, Checked(element, (string)action.Argument!), cancellationToken).ConfigureAwait(false);
                return null;
            case "append":
                await AppendAsync(element, steps, cancellationToken).ConfigureAwait(false);
                return null;
            case "keys":
                return await PressAsync(element, steps, cancellationToken).ConfigureAwait(false);
            case "toggle":
                return await ToggleAsync(element, (bool)action.Argument!, cancellationToken).ConfigureAwait(false);
            case "tap":
            case "press" when action.Offset is null && steps is [_, InputStep.MouseDown { Button: MouseButton.Left }, InputStep.MouseUp]:
                await TapAsync(element, cancellationToken).ConfigureAwait(false);
                return null;
            case "press" when steps.Any(step => step is InputStep.KeyDown):
                throw WebOnly.Error("take a tap with a key held");
            case "press":
                var middle = (await (action.Offset is null ? element.GetVisibleRectAsync(cancellationToken) : element.GetRectAsync(cancellationToken)).ConfigureAwait(false)).Middle();
                var ready = readyAt(new(middle.X + (action.Offset?.X ?? 0), middle.Y + (action.Offset?.Y ?? 0)));
                await element.Screen.SendInputAsync(action.Input(ready), cancellationToken).ConfigureAwait(false);
                await (action.Then?.Invoke(ready, cancellationToken) ?? Task.CompletedTask).ConfigureAwait(false);
                return null;
            default:
                await action.Then!(readyAt(null), cancellationToken).ConfigureAwait(false);
                return null;
        }
    }

    private static Task<JsonElement> TapAsync(AppElement element, CancellationToken cancellationToken) => element.SendAsync("elementClick", null, cancellationToken);

    private static async Task<Obstacle?> ToggleAsync(AppElement element, bool wanted, CancellationToken cancellationToken)
    {
        if (await element.IsCheckedAsync(cancellationToken).ConfigureAwait(false) is not { } isChecked)
        {
            return new Obstacle("is not a checkbox, a radio button or a switch") { IsFinal = true };
        }

        await (isChecked == wanted ? Task.CompletedTask : TapAsync(element, cancellationToken)).ConfigureAwait(false);
        return null;
    }

    private static async Task ReplaceAsync(AppElement element, string text, CancellationToken cancellationToken)
    {
        await element.SendAsync("elementClear", null, cancellationToken).ConfigureAwait(false);
        await SendTextAsync(element, text, cancellationToken).ConfigureAwait(false);
    }

    private static async Task AppendAsync(AppElement element, IReadOnlyList<InputStep> steps, CancellationToken cancellationToken)
    {
        var text = string.Concat(steps.Select(step => step switch
        {
            InputStep.InsertText insert => insert.Text,
            InputStep.KeyDown down => down.Key == Key.Enter ? "\n" : down.Key.Text,
            _ => "",
        }));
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
        var pressesEnter = element.Screen.Platform == AppPlatform.Android && steps[^1] == new InputStep.KeyUp(Key.Enter) && !whole.Contains(AndroidEnter, StringComparison.Ordinal);
        await ReplaceAsync(element, pressesEnter ? whole[..^1] + AndroidEnter : whole, cancellationToken).ConfigureAwait(false);
    }

    private static async Task<Obstacle?> PressAsync(AppElement element, IReadOnlyList<InputStep> steps, CancellationToken cancellationToken)
    {
        if (steps.Count == 0)
        {
            throw WebOnly.Error("move the focus without a tap", "Use TapAsync.");
        }

        // On iOS the driver gives the focus itself, and knows these keys alone.
        if (element.Screen.Platform == AppPlatform.Ios)
        {
            var key = steps is [InputStep.KeyDown { Key: { Text: not null } or { Name: "Backspace" } } down, _] ? down.Key : throw WebOnly.Error("take that key on iOS", "It takes a character, Enter or Backspace.");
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

    private static string Checked(AppElement element, string text) => element.Screen.Platform == AppPlatform.Android && text.EndsWith(AndroidEnter, StringComparison.Ordinal)
        ? throw new UnsupportedCommandException("A text that ends in a backslash and an n cannot be entered on Android, whose driver would press Enter in their place.")
        : text;

    private static Task SendTextAsync(AppElement element, string text, CancellationToken cancellationToken) => text.Length == 0
        ? Task.CompletedTask
        : element.SendAsync("elementSendKeys", element.Screen.Cursor.Session.Dialect == Dialect.W3C ? new() { ["text"] = text } : new() { ["value"] = new JsonArray(text) }, cancellationToken);
}
