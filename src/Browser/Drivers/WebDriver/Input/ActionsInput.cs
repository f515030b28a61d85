namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>Input as W3C actions: one request, with a tick for each step.</summary>
internal sealed class ActionsInput(Cursor cursor) : StandardInput
{
    // More than the distance at which a press becomes a drag.
    private const int DragThreshold = 8;

    private readonly ActionSources _sources = new();
    private ViewportPoint _mouse;

    /// <summary>
    /// chromedriver's moves have a button only in the request that pressed it, and without one they start no drag. A
    /// request ends with a press only when a drag is to follow, so that one starts it.
    /// </summary>
    private bool ForgetsButtons => cursor.Session.Granted.Family is BrowserFamily.Chrome or BrowserFamily.Edge;

    protected override async Task PerformAsync(IReadOnlyList<InputStep> steps)
    {
        _mouse = steps.OfType<InputStep.MouseMove>().LastOrDefault()?.To ?? _mouse;
        if (steps is [.., InputStep.MouseDown { Button: MouseButton.Left }] && ForgetsButtons)
        {
            var aside = _mouse with { X = _mouse.X + (_mouse.X < DragThreshold ? DragThreshold : -DragThreshold) };
            steps = [.. steps, new InputStep.MouseMove(aside), new InputStep.MouseMove(_mouse)];
        }

        var request = cursor.Session.Bind("performActions", new() { ["actions"] = _sources.Write(steps) });
        try
        {
            await cursor
                .SendAsync(request with { Allowance = TimeSpan.FromTicks(steps.Sum(step => step.Duration.Ticks)) })
                .ConfigureAwait(false);
        }
        catch (ProtocolException error) when (error.IsUnsupported())
        {
            throw new UnsupportedCommandException(
                "This session's server cannot send that input. A session over DevTools, "
                    + $"BiDi or Playwright can. {error.Message}",
                error
            );
        }
    }
}
