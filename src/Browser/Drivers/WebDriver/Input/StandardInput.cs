namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>
/// Input by a dialect's own commands. Neither dialect can insert a text in one edit, so the page script does that.
/// </summary>
internal abstract class StandardInput
{
    private readonly HeldInput _held = new();

    public async Task SendAsync(
        WebDriverWindow window,
        IReadOnlyList<InputStep> steps,
        CancellationToken cancellationToken
    )
    {
        var run = new List<InputStep>();
        foreach (var step in steps)
        {
            switch (step)
            {
                case InputStep.InsertText insert:
                    await InsertAsync(insert.Text).ConfigureAwait(false);
                    break;

                // Drivers drop or refuse a character that is on no key, each in its own way.
                case InputStep.KeyDown { Key: { Code: "", Text: { } text } }:
                    await InsertAsync(text).ConfigureAwait(false);
                    break;
                case InputStep.KeyUp { Key.Code: "" }:
                    break;
                default:
                    run.Add(step);
                    break;
            }
        }

        await FlushAsync().ConfigureAwait(false);

        async Task FlushAsync()
        {
            InputStep[] ready = [.. run];
            run.Clear();
            if (ready.Length != 0)
            {
                await window
                    .InTurnAsync(() => PerformUnlessClosedAsync(ready), cancellationToken)
                    .ConfigureAwait(false);
            }
        }

        async Task InsertAsync(string text)
        {
            await FlushAsync().ConfigureAwait(false);
            await TextInsertion.InsertAsync(window.Top, text, cancellationToken).ConfigureAwait(false);
        }
    }

    /// <summary>Has the turn in the window's top frame.</summary>
    protected abstract Task PerformAsync(IReadOnlyList<InputStep> steps);

    private async Task PerformUnlessClosedAsync(InputStep[] steps)
    {
        // Only now that it is their turn are they sure to go out.
        steps = [.. steps.Where(step => !_held.Skips(step))];
        Array.ForEach(steps, _held.Follow);
        try
        {
            await PerformAsync(steps).ConfigureAwait(false);
        }
        catch (ProtocolException error) when (error.Error is ProtocolException.NoSuchWindow or ErrorCodes.NoSuchFrame)
        {
            // The input closed the window, or replaced its page.
        }
    }
}
