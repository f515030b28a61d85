namespace Fluent.Browser.Drivers.DevTools;

/// <summary>One window's mouse, keyboard and touch screen, with what is held down.</summary>
/// <param name="platform">The browser's system.</param>
internal sealed class DevToolsInput(DevToolsSender send, string? platform)
{
    private static readonly string[] ButtonNames = ["left", "middle", "right"];
    private static readonly int[] ButtonMasks = [1, 4, 2];

    private readonly HeldInput _held = new();
    private ViewportPoint _mouse;
    private ViewportPoint _finger;
    private int _buttons;
    private bool _wasDragCalledOff;
    private KeyModifiers _modifiers;

    /// <summary>
    /// Steps go out together up to the next pause in a person's movement. That is what makes a click fast:
    /// the browser holds a move back until its next frame, unless a press follows it.
    /// </summary>
    public async Task SendAsync(IReadOnlyList<InputStep> steps, CancellationToken cancellationToken)
    {
        var sent = new List<Task>();
        try
        {
            foreach (var step in SystemKeys.Resolve(steps, platform))
            {
                var wasLiftedEarly = step is InputStep.MouseUp && _wasDragCalledOff;
                _wasDragCalledOff &= step is not (InputStep.MouseUp or InputStep.MouseDown);
                if (_held.Skips(step) || wasLiftedEarly)
                {
                    continue;
                }

                if (step.Duration > TimeSpan.Zero)
                {
                    await FlushAsync().ConfigureAwait(false);
                    await Glide.RunAsync(step, _mouse, _finger, Dispatch, cancellationToken).ConfigureAwait(false);
                }

                if (step is InputStep.KeyDown { EndsDrag: true })
                {
                    await FlushAsync().ConfigureAwait(false);
                    await CallOffDragAsync().WaitAsync(cancellationToken).ConfigureAwait(false);
                    continue;
                }

                var drags = step is InputStep.MouseMove && _buttons != 0;
                if (drags)
                {
                    // Chromium loses a drag that starts while it still owes the answers to earlier input.
                    await FlushAsync().ConfigureAwait(false);
                }

                sent.Add(Dispatch(step));
                _held.Follow(step);
                var endsAMovement =
                    step
                    is InputStep.KeyUp
                        or InputStep.MouseUp
                        or InputStep.Wheel
                        or InputStep.TouchMove
                        or InputStep.TouchUp;
                if ((endsAMovement && !step.OnlyIfHeld) || drags)
                {
                    await FlushAsync().ConfigureAwait(false);
                }
            }

            await FlushAsync().ConfigureAwait(false);
        }
        catch (ProtocolException error) when (error.Error == ProtocolException.NoSuchWindow)
        {
            // The input closed the window.
        }

        async Task FlushAsync()
        {
            await Task.WhenAll(sent).WaitAsync(cancellationToken).ConfigureAwait(false);
            sent.Clear();
        }
    }

    /// <summary>
    /// A drag never sees our keys, and Input.cancelDragging can crash the browser. Letting go outside the window ends
    /// one in the same way.
    /// </summary>
    private async Task CallOffDragAsync()
    {
        var release = new InputStep.MouseUp(MouseButton.Left);
        InputStep[] steps = [new InputStep.MouseMove(new(-10, -10)), release, new InputStep.MouseMove(_mouse)];
        _held.Follow(release);
        _wasDragCalledOff = true;
        foreach (var step in steps)
        {
            await Dispatch(step).ConfigureAwait(false);
        }
    }

    private Task Dispatch(InputStep step)
    {
        switch (step)
        {
            case InputStep.MouseMove move:
                _mouse = move.To;
                return Mouse(
                    "mouseMoved",
                    Array.FindIndex(ButtonMasks, mask => (_buttons & mask) != 0) is >= 0 and var held
                        ? ButtonNames[held]
                        : "none",
                    0
                );
            case InputStep.MouseDown down:
                _buttons |= ButtonMasks[(int)down.Button];
                return Mouse("mousePressed", ButtonNames[(int)down.Button], down.Count);
            case InputStep.MouseUp up:
                _buttons &= ~ButtonMasks[(int)up.Button];
                return Mouse("mouseReleased", ButtonNames[(int)up.Button], up.Count);
            case InputStep.Wheel wheel:
                return Send(
                    "Input.dispatchMouseEvent",
                    new()
                    {
                        ["type"] = "mouseWheel",
                        ["x"] = wheel.At.X,
                        ["y"] = wheel.At.Y,
                        ["deltaX"] = wheel.DeltaX,
                        ["deltaY"] = wheel.DeltaY,
                    }
                );
            case InputStep.TouchDown down:
                _finger = down.At;
                return Touch("touchStart", _finger);
            case InputStep.TouchMove move:
                _finger = move.To;
                return Touch("touchMove", _finger);
            case InputStep.TouchUp:
                return Touch("touchEnd", null);
            case InputStep.KeyDown down:
                _modifiers |= down.Key.Modifier;
                return KeyDown(
                    _modifiers.HasFlag(KeyModifiers.Shift) ? down.Key.WithShift() : down.Key,
                    repeats: _held.Holds(down)
                );
            case InputStep.KeyUp up:
                _modifiers &= ~up.Key.Modifier;
                return Send("Input.dispatchKeyEvent", KeyEvent("keyUp", up.Key), up.Key.NeedsShift);
            case InputStep.InsertText insert:
                return send("Input.insertText", new() { ["text"] = insert.Text }, CancellationToken.None);
            default:
                return Task.CompletedTask;
        }
    }

    public static JsonObject KeyEvent(string type, Key key) =>
        new()
        {
            ["type"] = type,
            ["key"] = key.Name,
            ["code"] = key.Code,
            ["windowsVirtualKeyCode"] = key.KeyCode,
            ["location"] = key.Modifier == KeyModifiers.None ? 0 : 1,
            ["isKeypad"] = key.IsOnNumpad,
        };

    private Task<JsonElement> KeyDown(Key key, bool repeats)
    {
        // A shortcut types nothing.
        var text = (_modifiers & ~KeyModifiers.Shift) == KeyModifiers.None ? key.Text : null;
        var parameters = KeyEvent(text is null ? "rawKeyDown" : "keyDown", key);
        parameters["autoRepeat"] = repeats;
        parameters["text"] = text ?? "";
        parameters["unmodifiedText"] = text ?? "";
        if (SystemKeys.IsApple(platform) && MacEditing.CommandFor(_modifiers, key.Code) is { } command)
        {
            parameters["commands"] = new JsonArray(command);
        }

        return Send("Input.dispatchKeyEvent", parameters, key.NeedsShift);
    }

    private Task<JsonElement> Mouse(string type, string button, int clickCount) =>
        Send(
            "Input.dispatchMouseEvent",
            new()
            {
                ["type"] = type,
                ["x"] = _mouse.X,
                ["y"] = _mouse.Y,
                ["button"] = button,
                ["buttons"] = _buttons,
                ["clickCount"] = clickCount,
                ["force"] = _buttons == 0 ? 0 : 0.5,
            }
        );

    private Task<JsonElement> Touch(string type, ViewportPoint? point) =>
        Send(
            "Input.dispatchTouchEvent",
            new() { ["type"] = type, ["touchPoints"] = point is { } at ? new JsonArray(at.ToJson()) : [] }
        );

    // With no token: once a press has gone out, its release must follow.
    private Task<JsonElement> Send(string method, JsonObject parameters, bool shifted = false)
    {
        // KeyModifiers has the protocol's own bit values.
        parameters["modifiers"] = (int)(shifted ? _modifiers | KeyModifiers.Shift : _modifiers);
        return send(method, parameters, CancellationToken.None);
    }
}
