using Fluent.Browser.Drivers.DevTools;

namespace Fluent.Browser.Playwright;

/// <summary>One page's mouse, keyboard and touch screen.</summary>
internal sealed class PlaywrightInput(PlaywrightWindow window)
{
    private readonly ShiftKey _shift = new();
    private readonly HeldInput _held = new();
    private ViewportPoint _mouse;
    private ViewportPoint _finger;

    private IPage Page => window.Page;

    public async Task SendAsync(IReadOnlyList<InputStep> steps, CancellationToken cancellationToken)
    {
        try
        {
            // Where the system is not known, Playwright's server, which is beside the browser, resolves ControlOrMeta.
            if (
                SystemKeys.AreIn(steps)
                && await FindPlatformAsync(cancellationToken).ConfigureAwait(false) is { } platform
            )
            {
                steps = SystemKeys.Resolve(steps, platform);
            }

            foreach (var step in steps.Where(step => !_held.Skips(step)))
            {
                await Glide.RunAsync(step, _mouse, _finger, DispatchAsync, cancellationToken).ConfigureAwait(false);
                _held.Follow(step);
                await DispatchWithShiftAsync(step).WaitAsync(cancellationToken).ConfigureAwait(false);
            }
        }
        catch (ProtocolException error) when (error.Error == ProtocolException.NoSuchWindow)
        {
            // The input closed the window.
        }
    }

    private static Microsoft.Playwright.MouseButton Native(MouseButton button) =>
        button switch
        {
            MouseButton.Middle => Microsoft.Playwright.MouseButton.Middle,
            MouseButton.Right => Microsoft.Playwright.MouseButton.Right,
            _ => Microsoft.Playwright.MouseButton.Left,
        };

    /// <summary>The browser's system. That of a borrowed page may not be this one.</summary>
    private async Task<string?> FindPlatformAsync(CancellationToken cancellationToken)
    {
        if (window.Driver.IsLaunchedHere)
        {
            return Capabilities.LocalPlatform;
        }

        if (window.Driver.DevTools is not { } devTools)
        {
            return null;
        }

        var about = await devTools.SendAsync(window, "Browser.getVersion", [], cancellationToken).ConfigureAwait(false);
        return UserAgents.PlatformOf(about.Text("userAgent"));
    }

    private async Task DispatchWithShiftAsync(InputStep step)
    {
        foreach (var part in _shift.Spell([step]).ToList())
        {
            await DispatchAsync(part).ConfigureAwait(false);
        }
    }

    private Task DispatchAsync(InputStep step)
    {
        switch (step)
        {
            case InputStep.MouseMove move:
                _mouse = move.To;
                return CallAsync("Mouse.move", move.To.ToJson(), () =>
                    Page.Mouse.MoveAsync((float)move.To.X, (float)move.To.Y)
                );
            case InputStep.MouseDown down:
                return CallAsync("Mouse.down", $"{down.Button}", () =>
                    Page.Mouse.DownAsync(new() { Button = Native(down.Button), ClickCount = down.Count })
                );
            case InputStep.MouseUp up:
                return CallAsync("Mouse.up", $"{up.Button}", () =>
                    Page.Mouse.UpAsync(new() { Button = Native(up.Button), ClickCount = up.Count })
                );
            case InputStep.Wheel wheel:
                return WheelAsync(wheel);
            case InputStep.TouchDown down:
                _finger = down.At;
                return TouchAsync("touchStart", _finger);
            case InputStep.TouchMove move:
                _finger = move.To;
                return TouchAsync("touchMove", _finger);
            case InputStep.TouchUp:
                return TouchAsync("touchEnd", null);

            case InputStep.KeyDown { Key: { IsOnNumpad: true } or { IsForMedia: true } } down:
                return PressOverDevToolsAsync(down.Key.Text is null ? "rawKeyDown" : "keyDown", down.Key);
            case InputStep.KeyUp { Key: { IsOnNumpad: true } or { IsForMedia: true } } up:
                return PressOverDevToolsAsync("keyUp", up.Key);

            // Playwright knows only the keys of a US keyboard.
            case InputStep.KeyDown { Key: { Code: "", Text: { } text } }:
                return DispatchAsync(new InputStep.InsertText(text));
            case InputStep.KeyDown down:
                return CallAsync("Keyboard.down", down.Key.Name, () => Page.Keyboard.DownAsync(down.Key.Name));
            case InputStep.KeyUp { Key.Code: not "" } up:
                return CallAsync("Keyboard.up", up.Key.Name, () => Page.Keyboard.UpAsync(up.Key.Name));
            case InputStep.InsertText insert:
                return CallAsync("Keyboard.insertText", insert.Text, () => Page.Keyboard.InsertTextAsync(insert.Text));
            default:
                return Task.CompletedTask;
        }
    }

    /// <summary>Playwright's numpad has Num Lock off, and it lacks some media keys.</summary>
    private Task<JsonElement> PressOverDevToolsAsync(string type, Key key)
    {
        var devTools = window.Driver.DevTools
            ?? throw window.Driver.Cannot($"press {key.Code}, which Playwright allows in Chromium only", "DevTools");
        var modifiers = _held
            .Releases.OfType<InputStep.KeyUp>()
            .Aggregate(KeyModifiers.None, (all, up) => all | up.Key.Modifier);
        var parameters = DevToolsInput.KeyEvent(type, key);
        parameters["modifiers"] = (int)modifiers;
        parameters["text"] =
            type == "keyDown" && (modifiers & ~KeyModifiers.Shift) == KeyModifiers.None ? key.Text : "";
        return devTools.SendAsync(window, "Input.dispatchKeyEvent", parameters, CancellationToken.None);
    }

    private async Task WheelAsync(InputStep.Wheel wheel)
    {
        await DispatchAsync(new InputStep.MouseMove(wheel.At)).ConfigureAwait(false);
        await CallAsync("Mouse.wheel", new JsonArray(wheel.DeltaX, wheel.DeltaY), () =>
                Page.Mouse.WheelAsync((float)wheel.DeltaX, (float)wheel.DeltaY)
            )
            .ConfigureAwait(false);
    }

    /// <summary>Playwright's own touch screen can only tap.</summary>
    private Task TouchAsync(string type, ViewportPoint? point) =>
        window.Driver.DevTools switch
        {
            { } devTools => devTools.SendAsync(
                window,
                "Input.dispatchTouchEvent",
                new() { ["type"] = type, ["touchPoints"] = point is { } at ? new JsonArray(at.ToJson()) : [] },
                CancellationToken.None
            ),
            _ when type == "touchStart" => Task.CompletedTask,
            _ when type == "touchEnd" => CallAsync("Touchscreen.tap", _finger.ToJson(), () =>
                Page.Touchscreen.TapAsync((float)_finger.X, (float)_finger.Y)
            ),
            _ => throw window.Driver.Cannot(
                "move a finger, which Playwright allows in Chromium only",
                "DevTools or BiDi"
            ),
        };

    private Task CallAsync(string name, JsonNode body, Func<Task> call) =>
        window.Driver.Host.CallAsync(name, body, call, CancellationToken.None);
}
