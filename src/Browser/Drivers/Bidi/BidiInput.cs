namespace Fluent.Browser.Drivers.Bidi;

/// <summary>The mouse, keyboard and touch screen of one window, or of a frame that those cannot reach.</summary>
internal sealed class BidiInput(BidiFrame top)
{
    private ActionSources _sources = new();
    private HeldInput _held = new();
    private ViewportPoint _mouse;
    private ViewportPoint _finger;

    public async Task SendAsync(IReadOnlyList<InputStep> steps, CancellationToken cancellationToken)
    {
        steps = SystemKeys.Resolve(steps, top.Window.Driver.Capabilities.Platform);
        try
        {
            await top.Window.Driver.UntilConfiguredAsync(cancellationToken).ConfigureAwait(false);
            for (var done = 0; done < steps.Count; )
            {
                // The browser could take its time itself, but could not be stopped then.
                await Glide
                    .RunAsync(steps[done], _mouse, _finger, step => PerformAsync([step]), cancellationToken)
                    .ConfigureAwait(false);
                List<InputStep> actions =
                [
                    steps[done] with
                    {
                        Duration = TimeSpan.Zero,
                    },
                    .. steps
                        .Skip(done + 1)
                        .TakeWhile(step => step is not InputStep.InsertText && step.Duration == TimeSpan.Zero),
                ];

                // With no token: once a press has gone out, its release must follow.
                await (
                    steps[done] is InputStep.InsertText insert
                        ? TextInsertion.InsertAsync(top, insert.Text, cancellationToken)
                        : PerformAsync(actions)
                )
                    .WaitAsync(cancellationToken)
                    .ConfigureAwait(false);
                done += steps[done] is InputStep.InsertText ? 1 : actions.Count;
            }
        }
        catch (ProtocolException error) when (error.Error == ProtocolException.NoSuchWindow)
        {
            // The input closed the window.
        }
        catch (DocumentGoneException)
        {
            // The input led to another page before its last step, which may have been to lift something.
            _sources = new();
            _held = new();
            _mouse = default;
            await top.SendAsync("input.releaseActions", new() { ["context"] = top.Context }, cancellationToken)
                .IgnoringFailure();
        }
    }

    private Task<JsonElement> PerformAsync(List<InputStep> steps) =>
        top.SendAsync(
            "input.performActions",
            new() { ["context"] = top.Context, ["actions"] = _sources.Write(steps.SelectMany(WithDetour)) },
            CancellationToken.None
        );

    /// <summary>
    /// A move to where the mouse is would be dropped, and a second click there taken for a double click.
    /// </summary>
    private InputStep[] WithDetour(InputStep step)
    {
        if (_held.Skips(step))
        {
            return [];
        }

        var before = _mouse;
        _held.Follow(step);
        _mouse = (step as InputStep.MouseMove)?.To ?? before;
        _finger = (step as InputStep.TouchDown)?.At ?? (step as InputStep.TouchMove)?.To ?? _finger;
        return step is InputStep.MouseMove && _mouse == before
            ? [new InputStep.MouseMove(before with { X = before.X + (before.X < 1 ? 1 : -1) }), step]
            : [step];
    }
}
