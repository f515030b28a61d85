namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>
/// Input in the JSON Wire Protocol, which has a command for each movement, and moves the mouse only by an offset.
/// </summary>
internal sealed class JsonWireInput(Cursor cursor) : StandardInput
{
    private (int X, int Y) _mouse;
    private (int X, int Y) _finger;
    private bool _lacksSendKeys;

    protected override async Task PerformAsync(IReadOnlyList<InputStep> steps)
    {
        try
        {
            for (InputStep[] rest = [.. steps]; rest.Length > 0; )
            {
                rest = rest[await PerformFirstAsync(rest).ConfigureAwait(false)..];
            }
        }
        catch (ProtocolException error) when (error.IsUnsupported())
        {
            throw Cannot($"send that input through its server ({error.Message.Split('\n')[0]})");
        }
    }

    private static UnsupportedCommandException Cannot(string what) =>
        new($"This session, over JsonWire, cannot {what}. A session over WebDriver, DevTools, BiDi or Playwright can.");

    private static JsonObject Button(MouseButton button) => new() { ["button"] = (int)button };

    /// <returns>How many steps it took.</returns>
    private async Task<int> PerformFirstAsync(InputStep[] steps)
    {
        await Task.Delay(steps[0].Duration, cursor.Session.Host.Closed).ConfigureAwait(false);
        var keys = steps.TakeWhile(step => step is InputStep.KeyDown or InputStep.KeyUp).ToList();
        var (sending, count) = steps switch
        {
            _ when keys.Count > 0 => (TypeAsync(keys), keys.Count),
            [
                InputStep.MouseDown { Button: MouseButton.Left },
                InputStep.MouseUp,
                InputStep.MouseDown { Count: 2 },
                InputStep.MouseUp,
                ..,
            ] => (cursor.SendAsync("positionDoubleClick"), 4),
            [InputStep.MouseDown down, InputStep.MouseUp up, ..] when down.Button == up.Button => (
                cursor.SendAsync("positionClick", Button(down.Button)),
                2
            ),
            [InputStep.MouseDown down, ..] => (cursor.SendAsync("buttonDown", Button(down.Button)), 1),
            [InputStep.MouseUp up, ..] => (cursor.SendAsync("buttonUp", Button(up.Button)), 1),
            [InputStep.MouseMove move, ..] => (MoveAsync((int)move.To.X, (int)move.To.Y), 1),
            [InputStep.TouchDown down, ..] => (TouchAsync("touchDown", down.At), 1),
            [InputStep.TouchMove move, ..] => (TouchAsync("touchMove", move.To), 1),
            [InputStep.TouchUp, ..] => (TouchAsync("touchUp", new(_finger.X, _finger.Y)), 1),
            [InputStep.Wheel, ..] => throw Cannot("turn a mouse wheel"),
            _ => (Task.CompletedTask, 1),
        };
        await sending.ConfigureAwait(false);
        return count;
    }

    /// <summary>
    /// By an offset from the last place. An offset from an element is no use: servers disagree on where that starts.
    /// </summary>
    private async Task MoveAsync(int x, int y)
    {
        await cursor
            .SendAsync("moveToElement", new() { ["xoffset"] = x - _mouse.X, ["yoffset"] = y - _mouse.Y })
            .ConfigureAwait(false);
        _mouse = (x, y);
    }

    private Task<JsonElement> TouchAsync(string command, ViewportPoint point)
    {
        _finger = ((int)point.X, (int)point.Y);
        return cursor.SendAsync(command, new() { ["x"] = _finger.X, ["y"] = _finger.Y });
    }

    /// <summary>
    /// A modifier goes down at one mention and up at the next. Any other key is pressed and lifted at once.
    /// </summary>
    private async Task TypeAsync(List<InputStep> steps)
    {
        var keys = steps
            .Select(step =>
                (step as InputStep.KeyDown)?.Key
                ?? (step is InputStep.KeyUp { Key.Modifier: not KeyModifiers.None } up ? up.Key : null)
            )
            .OfType<Key>()
            .ToList();
        if (keys.Count == 0)
        {
            return;
        }

        try
        {
            if (!_lacksSendKeys)
            {
                await cursor
                    .SendAsync("sendKeys", new() { ["value"] = Json.ToArray(keys.Select(ActionSources.ValueOf)) })
                    .ConfigureAwait(false);
                return;
            }
        }
        catch (ProtocolException error) when (error.IsUnsupported())
        {
            // Selenium 3 cannot translate it for a W3C driver.
            _lacksSendKeys = true;
        }

        if (keys.Count(key => key.Modifier != KeyModifiers.None) % 2 != 0)
        {
            throw Cannot("hold a key down through its server");
        }

        // Keys that are sent to an iframe go on to what has the focus inside it.
        var focused = ElementReference.IdOf(await cursor.SendAsync("getActiveElement").ConfigureAwait(false));
        await cursor
            .SendAsync(
                "elementSendKeys",
                new() { ["elementId"] = focused, ["value"] = Json.ToArray(keys.Select(ActionSources.ValueOf)) }
            )
            .ConfigureAwait(false);
    }
}
