namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>What chromedriver's actions need to start the browser's own drag, and to call it off.</summary>
internal sealed class ChromiumDrags(Cursor cursor)
{
    // More than the distance at which a press becomes a drag.
    private const int DragThreshold = 8;

    private ViewportPoint _mouse;
    private bool _wasCalledOff;

    /// <summary>For a caller that has the turn in the top frame: the steps to send for one request.</summary>
    public async Task<IReadOnlyList<InputStep>> AdaptAsync(IReadOnlyList<InputStep> steps)
    {
        var adapted = new List<InputStep>();
        foreach (var step in steps)
        {
            var wasLiftedEarly = step is InputStep.MouseUp && _wasCalledOff;
            _wasCalledOff &= step is not (InputStep.MouseUp or InputStep.MouseDown);
            _mouse = step is InputStep.MouseMove move ? move.To : _mouse;
            if (step is InputStep.KeyDown { EndsDrag: true })
            {
                adapted.AddRange(await LetGoOutsideAsync().ConfigureAwait(false));
                _wasCalledOff = true;
            }
            else
            {
                adapted.Add(wasLiftedEarly ? new InputStep.Pause() : step);
            }
        }

        // A move has a button only in the request that pressed it, and without one starts no drag. A request ends
        // with a press only when a drag is to follow.
        if (steps is [.., InputStep.MouseDown { Button: MouseButton.Left }])
        {
            var aside = _mouse with { X = _mouse.X + (_mouse.X < DragThreshold ? DragThreshold : -DragThreshold) };
            adapted.AddRange([new InputStep.MouseMove(aside), new InputStep.MouseMove(_mouse)]);
        }

        return adapted;
    }

    /// <summary>A drag never sees our keys, but ends outside the viewport. A move may go just past its edge.</summary>
    private async Task<InputStep[]> LetGoOutsideAsync()
    {
        var corner = await cursor.ExecuteAsync("return { x: innerWidth, y: innerHeight };").ConfigureAwait(false);
        var outside = new InputStep.MouseMove(ViewportPoint.Read(corner.Expect(JsonValueKind.Object, "executeScript")));
        return [outside, outside, new InputStep.MouseUp(MouseButton.Left), new InputStep.MouseMove(_mouse)];
    }
}
