namespace Fluent.Browser.Primitives;

/// <summary>Turns clicks into mouse steps.</summary>
internal static class Mouse
{
    public static IReadOnlyList<InputStep> Click(
        ViewportPoint point,
        MouseButton button = MouseButton.Left,
        int times = 1
    ) =>
        [
            new InputStep.MouseMove(point),
            .. Enumerable
                .Range(1, times)
                .SelectMany(count =>
                    new InputStep[] { new InputStep.MouseDown(button, count), new InputStep.MouseUp(button, count) }
                ),
        ];
}
