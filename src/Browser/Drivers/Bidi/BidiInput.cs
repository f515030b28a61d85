namespace Fluent.Browser.Drivers.Bidi;

/// <summary>One window's mouse, keyboard and touch screen.</summary>
internal sealed class BidiInput(BidiFrame top)
{
    private ActionSources _sources = new();
    private ViewportPoint _mouse;

    public async Task SendAsync(IReadOnlyList<InputStep> steps, CancellationToken cancellationToken)
    {
        try
        {
            await top.Window.Driver.UntilConfiguredAsync(cancellationToken).ConfigureAwait(false);
            for (var done = 0; done < steps.Count; )
            {
                List<InputStep> actions = [.. steps.Skip(done).TakeWhile(step => step is not InputStep.InsertText)];

                // With no token: once a press has gone out, its release must follow.
                await (
                    steps[done] is InputStep.InsertText insert
                        ? TextInsertion.InsertAsync(top, insert.Text, cancellationToken)
                        : PerformAsync(actions)
                )
                    .WaitAsync(cancellationToken)
                    .ConfigureAwait(false);
                done += Math.Max(1, actions.Count);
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
        var before = _mouse;
        _mouse = (step as InputStep.MouseMove)?.To ?? before;
        return step is InputStep.MouseMove && _mouse == before
            ? [new InputStep.MouseMove(before with { X = before.X + (before.X < 1 ? 1 : -1) }), step]
            : [step];
    }
}
