namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>Input as W3C actions: one request, with a tick for each step.</summary>
internal sealed class ActionsInput(Cursor cursor) : StandardInput
{
    private static readonly Key Shift = Key.Of(KeyModifiers.Shift).Single();
    private static readonly Source Keys = new("keyboard", "key");
    private static readonly Source Mouse = new("mouse", "pointer", "mouse");
    private static readonly Source Finger = new("finger", "pointer", "touch");
    private static readonly Source Wheel = new("wheel", "wheel");

    private bool _isShiftDown;

    protected override async Task PerformAsync(IReadOnlyList<InputStep> steps)
    {
        var ticks = steps.SelectMany(Translate).ToList();
        var sources = ticks.Select(tick => tick.Source).Distinct().Select(source => new JsonObject
        {
            ["id"] = source.Id,
            ["type"] = source.Type,
            ["parameters"] = source.PointerType is null ? null : new JsonObject { ["pointerType"] = source.PointerType },
            ["actions"] = new JsonArray([.. ticks.Select(tick => tick.Source == source ? tick.Action : Pause(TimeSpan.Zero))]),
        }.WithoutNulls());
        var request = cursor.Session.Bind("performActions", new() { ["actions"] = new JsonArray([.. sources]) });
        try
        {
            await cursor.SendAsync(request with { Allowance = TimeSpan.FromTicks(steps.Sum(step => step.Duration.Ticks)) }).ConfigureAwait(false);
        }
        catch (ProtocolException error) when (error.IsUnsupported())
        {
            throw new UnsupportedCommandException($"This session's server cannot send that input. A session over DevTools, BiDi or Playwright can. {error.Message}", error);
        }
    }

    private static JsonObject Pause(TimeSpan duration) => new() { ["type"] = "pause", ["duration"] = (long)duration.TotalMilliseconds };

    private static JsonObject At(string type, ViewportPoint point, TimeSpan duration) =>
        new() { ["type"] = type, ["origin"] = "viewport", ["x"] = (int)point.X, ["y"] = (int)point.Y, ["duration"] = (long)duration.TotalMilliseconds };

    private static JsonObject Button(string type, MouseButton button = MouseButton.Left) => new() { ["type"] = type, ["button"] = (int)button };

    private static (Source, JsonObject) Stroke(string type, Key key) => (Keys, new() { ["type"] = type, ["value"] = key.WebDriverValue });

    private (Source Source, JsonObject Action)[] Translate(InputStep step)
    {
        _isShiftDown = step switch
        {
            InputStep.KeyDown { Key.Modifier: KeyModifiers.Shift } => true,
            InputStep.KeyUp { Key.Modifier: KeyModifiers.Shift } => false,
            _ => _isShiftDown,
        };
        return step switch
        {
            InputStep.MouseMove move => [(Mouse, At("pointerMove", move.To, move.Duration))],
            InputStep.MouseDown down => [(Mouse, Button("pointerDown", down.Button))],
            InputStep.MouseUp up => [(Mouse, Button("pointerUp", up.Button))],
            InputStep.TouchDown down => [(Finger, At("pointerMove", down.At, TimeSpan.Zero)), (Finger, Button("pointerDown"))],
            InputStep.TouchMove move => [(Finger, At("pointerMove", move.To, move.Duration))],
            InputStep.TouchUp => [(Finger, Button("pointerUp"))],
            InputStep.Wheel wheel => [(Wheel, Scroll(wheel))],
            InputStep.KeyDown { Key.NeedsShift: true } down when !_isShiftDown => [Stroke("keyDown", Shift), Stroke("keyDown", down.Key)],
            InputStep.KeyUp { Key.NeedsShift: true } up when !_isShiftDown => [Stroke("keyUp", up.Key), Stroke("keyUp", Shift)],
            InputStep.KeyDown down => [Stroke("keyDown", down.Key)],
            InputStep.KeyUp up => [Stroke("keyUp", up.Key)],
            _ => [(Keys, Pause(step.Duration))],
        };

        static JsonObject Scroll(InputStep.Wheel wheel)
        {
            var action = At("scroll", wheel.At, wheel.Duration);
            (action["deltaX"], action["deltaY"]) = ((int)Math.Round(wheel.DeltaX), (int)Math.Round(wheel.DeltaY));
            return action;
        }
    }

    private sealed record Source(string Id, string Type, string? PointerType = null);
}
