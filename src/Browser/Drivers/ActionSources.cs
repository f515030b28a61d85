namespace Fluent.Browser.Drivers;

/// <summary>
/// Writes input steps as the W3C actions of WebDriver and BiDi, with a tick for each step. It remembers a Shift that is
/// held.
/// </summary>
internal sealed class ActionSources
{
    private static readonly Source Keys = new("keyboard", "key");
    private static readonly Source Mouse = new("mouse", "pointer", "mouse");
    private static readonly Source Finger = new("finger", "pointer", "touch");
    private static readonly Source Wheel = new("wheel", "wheel");

    private readonly ShiftKey _shift = new();

    public JsonArray Write(IEnumerable<InputStep> steps)
    {
        var ticks = _shift.Spell(steps).SelectMany(Translate).ToList();
        var sources = ticks
            .Select(tick => tick.Source)
            .Distinct()
            .Select(source =>
                new JsonObject
                {
                    ["id"] = source.Id,
                    ["type"] = source.Type,
                    ["parameters"] = source.PointerType is null
                        ? null
                        : new JsonObject { ["pointerType"] = source.PointerType },
                    ["actions"] = new JsonArray([
                        .. ticks.Select(tick => tick.Source == source ? tick.Action : Pause(TimeSpan.Zero)),
                    ]),
                }.WithoutNulls()
            );
        return new JsonArray([.. sources]);
    }

    /// <summary>The actions for one step, for a caller that keeps each source's ticks itself.</summary>
    public static IEnumerable<JsonObject> ActionsOf(InputStep step) => Translate(step).Select(tick => tick.Action);

    /// <exception cref="UnsupportedCommandException">It is a media key.</exception>
    public static string ValueOf(Key key) =>
        key.IsForMedia
            ? throw new UnsupportedCommandException(
                $"This session cannot press {key.Name}, since WebDriver and BiDi have no media keys. "
                    + "A Chromium over DevTools or Playwright can."
            )
            : key.WebDriverValue;

    private static JsonObject Pause(TimeSpan duration) =>
        new() { ["type"] = "pause", ["duration"] = (long)duration.TotalMilliseconds };

    private static JsonObject At(string type, ViewportPoint point, TimeSpan duration) =>
        new()
        {
            ["type"] = type,
            ["origin"] = "viewport",
            ["x"] = (int)point.X,
            ["y"] = (int)point.Y,
            ["duration"] = (long)duration.TotalMilliseconds,
        };

    private static JsonObject Button(string type, MouseButton button = MouseButton.Left) =>
        new() { ["type"] = type, ["button"] = (int)button };

    private static (Source, JsonObject) Stroke(string type, Key key) =>
        (Keys, new() { ["type"] = type, ["value"] = ValueOf(key) });

    private static (Source Source, JsonObject Action)[] Translate(InputStep step)
    {
        return step switch
        {
            InputStep.MouseMove move => [(Mouse, At("pointerMove", move.To, move.Duration))],
            InputStep.MouseDown down => [(Mouse, Button("pointerDown", down.Button))],
            InputStep.MouseUp up => [(Mouse, Button("pointerUp", up.Button))],
            InputStep.TouchDown down =>
            [
                (Finger, At("pointerMove", down.At, TimeSpan.Zero)),
                (Finger, Button("pointerDown")),
            ],
            InputStep.TouchMove move => [(Finger, At("pointerMove", move.To, move.Duration))],
            InputStep.TouchUp => [(Finger, Button("pointerUp"))],
            InputStep.Wheel wheel => [(Wheel, Scroll(wheel))],
            InputStep.KeyDown down => [Stroke("keyDown", down.Key)],
            InputStep.KeyUp up => [Stroke("keyUp", up.Key)],
            _ => [(Keys, Pause(step.Duration))],
        };

        static JsonObject Scroll(InputStep.Wheel wheel)
        {
            var action = At("scroll", wheel.At, wheel.Duration);
            action["deltaX"] = (int)Math.Round(wheel.DeltaX);
            action["deltaY"] = (int)Math.Round(wheel.DeltaY);
            return action;
        }
    }

    private sealed record Source(string Id, string Type, string? PointerType = null);
}
