namespace Fluent.Browser.Engine;

/// <summary>Sends input to a prepared element, and asks its guards whether that landed.</summary>
internal sealed class GuardedInput(EngineContext context, Attempt attempt, PreparedElement element)
{
    private readonly InputPacer _pacer = new(context, attempt, element.Answer.Frame);

    /// <summary>Sends the input, takes the guards off, and gives the page its turn.</summary>
    /// <returns>Whether the input landed.</returns>
    public async Task<bool> SendAsync(IReadOnlyList<InputStep> steps, CancellationToken cancellationToken)
    {
        try
        {
            await _pacer.SendAsync(steps, cancellationToken).ConfigureAwait(false);
        }
        catch
        {
            ConfirmAsync(sent: false).IgnoreFailure();
            throw;
        }

        var sent = steps.Count > 0;
        if (element.IsGuarded)
        {
            var landed = await TakeVerdictAsync(sent, cancellationToken).ConfigureAwait(false);
            if (sent)
            {
                context.Observers.OnVerdict(attempt, landed);
            }

            return landed;
        }

        if (sent)
        {
            await _pacer.GiveTurnAsync(cancellationToken).ConfigureAwait(false);
        }

        return true;
    }

    public async Task SetFilesAsync(IReadOnlyList<string> paths, CancellationToken cancellationToken)
    {
        await element
            .Answer.Frame.SetFilesAsync(element.Answer.Value.Text("node"), paths, cancellationToken)
            .ConfigureAwait(false);
        await _pacer.GiveTurnAsync(cancellationToken).ConfigureAwait(false);
    }

    private async Task<bool> TakeVerdictAsync(bool sent, CancellationToken cancellationToken)
    {
        try
        {
            return await attempt.LimitAsync(_ => ConfirmAsync(sent), cancellationToken).ConfigureAwait(false);
        }
        catch (WaitTimeoutException)
        {
            // Cancelled input starts no navigation and no script, so a page that is silent now has had it.
            return true;
        }
    }

    /// <summary>It has no token, since a guard must come off even when the action is cancelled.</summary>
    private async Task<bool> ConfirmAsync(bool sent)
    {
        // The frames around an element guard only the pointer.
        var answer = element.Answer;
        var around = answer.Value.Find("point") is null ? [] : answer.Hops.Select(hop => hop.Parent);
        var verdicts = await Task.WhenAll(around.Prepend(answer.Frame).Select(LandedInAsync)).ConfigureAwait(false);
        return verdicts.All(landed => landed);

        async Task<bool> LandedInAsync(IFrame frame)
        {
            try
            {
                var verdict = await frame
                    .RunAsync(new Operation.Confirm(element.Guard!, sent), CancellationToken.None)
                    .ConfigureAwait(false);
                return verdict.ValueKind != JsonValueKind.False;
            }
            catch (BrowserException error) when (error.MeansPageIsGone())
            {
                return true;
            }
        }
    }
}
