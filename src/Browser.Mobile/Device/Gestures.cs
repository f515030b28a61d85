namespace Fluent.Browser.Mobile;

/// <summary>Describes each gesture. iOS takes seconds, and Android milliseconds and shares of an area.</summary>
internal static class Gestures
{
    // Fingers keep clear of the edges, where the system has gestures of its own.
    private const double Reach = 0.6;

    private static readonly TimeSpan Touch = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan Quick = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan Steady = TimeSpan.FromMilliseconds(600);

    public static Gesture Tap(int x, int y) =>
        new(
            new("tap", new() { ["x"] = x, ["y"] = y }),
            new("clickGesture", new() { ["x"] = x, ["y"] = y }),
            [Press(new(x, y), Touch)]
        );

    public static Gesture LongPress(Surface on, TimeSpan duration) =>
        new(
            new("touchAndHold", new() { ["elementId"] = on.ElementId, ["duration"] = duration.TotalSeconds }),
            new(
                "longClickGesture",
                new() { ["elementId"] = on.ElementId, ["duration"] = (long)duration.TotalMilliseconds }
            ),
            [Press(on.Bounds.Middle(), duration)]
        );

    /// <param name="direction">Where the finger goes.</param>
    public static Gesture Swipe(Surface on, ScreenDirection direction) =>
        new(
            new("swipe", new() { ["elementId"] = on.ElementId, ["direction"] = NameOf(direction) }),
            new("swipeGesture", AndroidStroke(on, direction)),
            [Stroke(Along(on, direction, -Reach), Along(on, direction, Reach), Quick)]
        );

    /// <param name="direction">Where the content to be shown is. The finger goes the other way.</param>
    public static Gesture Scroll(Surface on, ScreenDirection direction) =>
        new(
            new("scroll", new() { ["elementId"] = on.ElementId, ["direction"] = NameOf(direction) }),
            new("scrollGesture", AndroidStroke(on, direction)),
            [Stroke(Along(on, direction, Reach), Along(on, direction, -Reach), Steady)]
        );

    public static Gesture Drag(Surface on, int deltaX, int deltaY)
    {
        var from = on.Bounds.Middle();
        var to = new ViewportPoint(from.X + deltaX, from.Y + deltaY);
        return new(
            new(
                "dragFromToForDuration",
                new()
                {
                    ["duration"] = TouchInput.PickUpTime.TotalSeconds,
                    ["fromX"] = from.X,
                    ["fromY"] = from.Y,
                    ["toX"] = to.X,
                    ["toY"] = to.Y,
                }
            ),
            new(
                "dragGesture",
                new()
                {
                    ["elementId"] = on.ElementId,
                    ["endX"] = (int)to.X,
                    ["endY"] = (int)to.Y,
                }
            ),
            [
                [
                    new InputStep.TouchDown(from),
                    new InputStep.Pause { Duration = TouchInput.PickUpTime },
                    new InputStep.TouchMove(to) { Duration = Steady },
                    new InputStep.TouchUp(),
                ],
            ]
        );
    }

    /// <param name="scale">How far apart the fingers end, for each unit that they began apart.</param>
    public static Gesture Pinch(Surface on, double scale)
    {
        var closes = scale < 1;
        var (start, end) = closes ? (Reach, Reach * scale) : (Reach / scale, Reach);
        return new(
            new(
                "pinch",
                new()
                {
                    ["elementId"] = on.ElementId,
                    ["scale"] = scale,
                    ["velocity"] = closes ? -1 : 1,
                }
            ),
            new(
                closes ? "pinchCloseGesture" : "pinchOpenGesture",
                new() { ["elementId"] = on.ElementId, ["percent"] = 1 - (closes ? scale : 1 / scale) }
            ),
            [Finger(ScreenDirection.Left), Finger(ScreenDirection.Right)]
        );

        InputStep[] Finger(ScreenDirection side) => Stroke(Along(on, side, start), Along(on, side, end), Steady);
    }

    public static ScreenDirection Checked(ScreenDirection direction) =>
        Enum.IsDefined(direction) ? direction : throw new ArgumentOutOfRangeException(nameof(direction));

    public static string NameOf(ScreenDirection direction) => direction.ToString().ToLowerInvariant();

    private static JsonObject AndroidStroke(Surface on, ScreenDirection direction)
    {
        var middle = on.Bounds.Middle();
        var width = on.Bounds.Width * Reach;
        var height = on.Bounds.Height * Reach;
        JsonObject arguments = on.ElementId is null
            ? new()
            {
                ["left"] = (int)(middle.X - (width / 2)),
                ["top"] = (int)(middle.Y - (height / 2)),
                ["width"] = (int)width,
                ["height"] = (int)height,
                ["percent"] = 1,
            }
            : new() { ["elementId"] = on.ElementId, ["percent"] = Reach };
        arguments["direction"] = NameOf(direction);
        return arguments;
    }

    /// <summary>The point that lies a share of the way from the middle to an edge.</summary>
    private static ViewportPoint Along(Surface on, ScreenDirection edge, double share)
    {
        var (x, y) = edge switch
        {
            ScreenDirection.Up => (0, -1),
            ScreenDirection.Down => (0, 1),
            ScreenDirection.Left => (-1, 0),
            _ => (1, 0),
        };
        var middle = on.Bounds.Middle();
        return new(
            Math.Round(middle.X + (x * share * on.Bounds.Width / 2)),
            Math.Round(middle.Y + (y * share * on.Bounds.Height / 2))
        );
    }

    private static InputStep[] Press(ViewportPoint at, TimeSpan duration) =>
        [new InputStep.TouchDown(at), new InputStep.Pause { Duration = duration }, new InputStep.TouchUp()];

    private static InputStep[] Stroke(ViewportPoint from, ViewportPoint to, TimeSpan duration) =>
        [new InputStep.TouchDown(from), new InputStep.TouchMove(to) { Duration = duration }, new InputStep.TouchUp()];
}
