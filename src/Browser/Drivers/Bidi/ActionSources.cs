namespace Fluent.Browser.Drivers.Bidi;

/// <summary>Writes input steps as W3C actions, with one action in each tick. It remembers what the browser does between calls.</summary>
internal sealed class ActionSources
{
    private ViewportPoint _mouse;
    private ShiftKey _shift = new();

    public JsonArray Write(IEnumerable<InputStep> steps)
    {
        var actions = _shift.Spell(steps).SelectMany(Translate).ToList();
        return new([.. actions.Select(action => action.Source).Distinct().Select(source =>
        {
            var json = source is "mouse" or "touch"
                ? new JsonObject { ["type"] = "pointer", ["parameters"] = new JsonObject { ["pointerType"] = source } }
                : new JsonObject { ["type"] = source };
            json["id"] = source;
            json["actions"] = new JsonArray([.. actions.Select(action => action.Source == source ? action.Json : new JsonObject { ["type"] = "pause" })]);
            return json;
        })]);
    }

    /// <summary>For when the browser has released everything.</summary>
    public void Reset() => (_mouse, _shift) = (default, new());

    private static (string, JsonObject) Move(string source, ViewportPoint to, TimeSpan time = default) =>
        (source, new() { ["type"] = "pointerMove", ["x"] = to.X, ["y"] = to.Y, ["duration"] = (int)time.TotalMilliseconds });

    private static (string, JsonObject) Button(string source, string type, MouseButton button = MouseButton.Left) => (source, new() { ["type"] = type, ["button"] = (int)button });

    private static (string, JsonObject) Stroke(string type, Key key) => ("key", new() { ["type"] = type, ["value"] = key.WebDriverValue });

    private (string Source, JsonObject Json)[] Translate(InputStep step)
    {
        var here = _mouse;
        _mouse = (step as InputStep.MouseMove)?.To ?? here;
        return step switch
        {
            // A move to where the mouse is would be dropped, and a second click there taken for a double click.
            InputStep.MouseMove move when move.To == here => [Move("mouse", here with { X = here.X + (here.X < 1 ? 1 : -1) }), Move("mouse", here, move.Duration)],
            InputStep.MouseMove move => [Move("mouse", move.To, move.Duration)],
            InputStep.MouseDown down => [Button("mouse", "pointerDown", down.Button)],
            InputStep.MouseUp up => [Button("mouse", "pointerUp", up.Button)],
            InputStep.Wheel wheel => [("wheel", new() { ["type"] = "scroll", ["x"] = (int)wheel.At.X, ["y"] = (int)wheel.At.Y, ["deltaX"] = (int)wheel.DeltaX, ["deltaY"] = (int)wheel.DeltaY })],
            InputStep.TouchDown down => [Move("touch", down.At), Button("touch", "pointerDown")],
            InputStep.TouchMove move => [Move("touch", move.To, move.Duration)],
            InputStep.TouchUp => [Button("touch", "pointerUp")],
            InputStep.KeyDown down => [Stroke("keyDown", down.Key)],
            InputStep.KeyUp up => [Stroke("keyUp", up.Key)],
            _ => [("none", new() { ["type"] = "pause", ["duration"] = (int)step.Duration.TotalMilliseconds })],
        };
    }
}
