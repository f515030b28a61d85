namespace Fluent.Browser.Engine;

/// <summary>Sends input one stroke at a time, and gives the page its turn after each: see Script/turn.js.</summary>
/// <param name="frame">The one that gets the input, or that holds the iframe which does.</param>
internal sealed class InputPacer(EngineContext context, Attempt attempt, IFrame frame)
{
    private const int RoundsWithinAWord = 1;
    private const int RoundsAfterAnAction = 3;
    private const int StepsInAClick = 8;
    private static readonly TimeSpan AllowancePerStep = TimeSpan.FromMilliseconds(100);

    /// <summary>
    /// Sends the steps. The turn after the last is left to the caller, who may have a message to send anyway.
    /// </summary>
    public async Task SendAsync(IReadOnlyList<InputStep> steps, CancellationToken cancellationToken)
    {
        var strokes = attempt.Window.RunsScripts || steps.Count == 0 ? Strokes.Of(steps) : [steps];
        var goesKeyByKey = true;
        var sent = 0;
        while (sent < strokes.Count)
        {
            var isFirst = sent == 0;
            var batch = new List<InputStep>(strokes[sent++]);
            while (!goesKeyByKey && Strokes.ContinuesText(strokes, sent))
            {
                batch.AddRange(strokes[sent++]);
            }

            try
            {
                await SendBatchAsync(
                        batch,
                        isFirst ? attempt.Deadline : attempt.Deadline.Restarted(),
                        cancellationToken
                    )
                    .ConfigureAwait(false);
            }
            catch (ProtocolException error) when (!isFirst && error.MeansPageIsGone())
            {
                // An earlier stroke closed the window.
                break;
            }

            if (sent < strokes.Count)
            {
                var rounds = Strokes.ContinuesText(strokes, sent) ? RoundsWithinAWord : RoundsAfterAnAction;
                var putOffWork = await GiveTurnAsync(rounds, cancellationToken).ConfigureAwait(false);
                goesKeyByKey = attempt.Window.HasQuickInput || putOffWork;
            }
        }

        if (steps.Count > 0)
        {
            context.Observers.OnInputSent(attempt, steps);
        }
    }

    public Task GiveTurnAsync(CancellationToken cancellationToken) =>
        GiveTurnAsync(RoundsAfterAnAction, cancellationToken);

    /// <summary>
    /// Sends input to a page that may never take it. Long input is slow without the page being stuck.
    /// </summary>
    private Task SendBatchAsync(List<InputStep> steps, Deadline deadline, CancellationToken cancellationToken)
    {
        var allowance = steps.Aggregate(AllowancePerStep * Math.Max(0, steps.Count - StepsInAClick), (sum, step) =>
            sum + step.Duration
        );
        return deadline
            .Extended(allowance + Deadline.Grace)
            .EnforceAsync(DispatchAsync, () => QueryErrors.NoAnswer(attempt, context.Secrets), cancellationToken);

        Task DispatchAsync(CancellationToken token) =>
            steps is [InputStep.BreakParagraph]
                ? frame.RunAsync(new Operation.BreakParagraph(), token)
                : attempt.Window.SendInputAsync(steps, token);
    }

    /// <returns>Whether the page had put work off.</returns>
    private async Task<bool> GiveTurnAsync(int rounds, CancellationToken cancellationToken)
    {
        try
        {
            return attempt.Window.RunsScripts
                && await context.LimitAsync(attempt, AskFocusedFrameAsync, cancellationToken).ConfigureAwait(false);
        }
        catch (BrowserException error) when (error is WaitTimeoutException || error.MeansPageIsGone())
        {
            // The input was sent. That it led away from the page, or keeps it busy, is for the next command to find.
            return false;
        }

        async Task<bool> AskFocusedFrameAsync(CancellationToken token)
        {
            var current = frame;
            while (true)
            {
                var turn = await current.RunAsync(new Operation.Turn(rounds), token).ConfigureAwait(false);
                if (turn.TextOrNull("focusedFrame") is not { } inner)
                {
                    return turn.IsTrue("putOffWork");
                }

                current = await current.EnterAsync(inner, token).ConfigureAwait(false);
            }
        }
    }
}
