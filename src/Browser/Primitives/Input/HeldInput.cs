namespace Fluent.Browser.Primitives;

/// <summary>The keys, buttons and finger that some input has left down.</summary>
internal sealed class HeldInput
{
    private readonly List<InputStep> _releases = [];

    public bool IsEmpty => _releases.Count == 0;

    /// <summary>The steps that lift it all, the latest first.</summary>
    public IReadOnlyList<InputStep> Releases => [.. Enumerable.Reverse(_releases)];

    /// <summary>Whether a step is a press or a release of something that is down.</summary>
    public bool Holds(InputStep step) => ReleaseFor(step) is { } release && _releases.Contains(release);

    /// <summary>Whether a driver must leave a step out.</summary>
    public bool Skips(InputStep step) => step.OnlyIfHeld && !Holds(step);

    public void Follow(InputStep step)
    {
        if (ReleaseFor(step) is not { } release)
        {
            return;
        }

        _releases.Remove(release);
        if (IsPress(step))
        {
            _releases.Add(release);
        }
    }

    /// <summary>The steps that lift whatever may be down, after input that was cut off at some unknown step.</summary>
    public IReadOnlyList<InputStep> ReleasesAfterPartOf(IEnumerable<InputStep> steps) =>
        [
            .. _releases
                .Union(steps.Where(IsPress).Select(step => ReleaseFor(step)!))
                .Reverse()
                .Select(release => release with { OnlyIfHeld = true }),
        ];

    private static bool IsPress(InputStep step) =>
        step is InputStep.MouseDown or InputStep.KeyDown or InputStep.TouchDown;

    private static InputStep? ReleaseFor(InputStep step) =>
        step switch
        {
            InputStep.MouseDown down => new InputStep.MouseUp(down.Button),
            InputStep.MouseUp up => new InputStep.MouseUp(up.Button),
            InputStep.KeyDown down => new InputStep.KeyUp(down.Key),
            InputStep.KeyUp up => new InputStep.KeyUp(up.Key),
            InputStep.TouchDown or InputStep.TouchUp => new InputStep.TouchUp(),
            _ => null,
        };
}
