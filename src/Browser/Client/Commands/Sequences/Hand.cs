namespace Fluent.Browser.Client;

/// <summary>Where an action sequence's pointer is, and what it holds down.</summary>
internal sealed class Hand
{
    private readonly List<InputStep> _releases = [];

    public ViewportPoint At { get; private set; }

    /// <summary>The steps that lift all that is held, the latest first.</summary>
    public IReadOnlyList<InputStep> Releases => [.. Enumerable.Reverse(_releases)];

    public InputStep MoveTo(ViewportPoint point)
    {
        At = point;
        return _releases.Contains(new InputStep.TouchUp())
            ? new InputStep.TouchMove(point)
            : new InputStep.MouseMove(point);
    }

    public void Follow(InputStep step)
    {
        _releases.Remove(step);
        InputStep? release = step switch
        {
            InputStep.MouseDown down => new InputStep.MouseUp(down.Button),
            InputStep.KeyDown down => new InputStep.KeyUp(down.Key),
            InputStep.TouchDown => new InputStep.TouchUp(),
            _ => null,
        };
        if (release is not null && !_releases.Contains(release))
        {
            _releases.Add(release);
        }
    }
}
