namespace Fluent.Browser.Client;

/// <summary>Where an action sequence's pointer is, what it holds down, and how often it has clicked there.</summary>
internal sealed class Hand
{
    private static readonly TimeSpan DoubleClickTime = TimeSpan.FromMilliseconds(500);

    private MouseButton _clicked;
    private int _clicks;
    private TimeSpan _sinceClick;

    public ViewportPoint At { get; private set; }

    public HeldInput Held { get; } = new();

    public InputStep MoveTo(ViewportPoint point)
    {
        At = point;
        _clicks = 0;
        return Held.Holds(new InputStep.TouchUp()) ? new InputStep.TouchMove(point) : new InputStep.MouseMove(point);
    }

    public InputStep Press(MouseButton button)
    {
        var followsAClick = button == _clicked && _sinceClick < DoubleClickTime;
        _clicks = followsAClick ? _clicks + 1 : 1;
        _clicked = button;
        _sinceClick = TimeSpan.Zero;
        return new InputStep.MouseDown(button, _clicks);
    }

    public InputStep Lift(MouseButton button) =>
        new InputStep.MouseUp(button, button == _clicked ? Math.Max(1, _clicks) : 1);

    public void Follow(InputStep step)
    {
        _sinceClick += step.Duration;
        Held.Follow(step);
    }
}
