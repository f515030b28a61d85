namespace Fluent.Browser.Queries;

/// <summary>Sends input one stroke at a time, and gives the page its turn after each: see PageScript/turn.js.</summary>
/// <param name="frame">The one that gets the input, or that holds the iframe which does.</param>
internal sealed class InputPacer(QueryRunner queries, Query query, IWindow window, IFrame frame, Deadline deadline)
{
    private const int RoundsWithinAWord = 1;
    private const int RoundsAfterAnAction = 3;

    /// <summary>Sends the steps. The turn after the last is left to the caller, who may have a message to send anyway.</summary>
    public async Task SendAsync(IReadOnlyList<InputStep> steps, CancellationToken cancellationToken)
    {
        var strokes = Strokes.Of(steps);
        var goesKeyByKey = true;
        for (var next = 0; next < strokes.Count;)
        {
            var batch = new List<InputStep>(strokes[next++]);
            while (!goesKeyByKey && Strokes.ContinuesText(strokes, next))
            {
                batch.AddRange(strokes[next++]);
            }

            var isFirst = next == 1;
            try
            {
                await queries.SendInputAsync(query, window, batch, isFirst ? deadline : new Deadline(deadline.Limit), cancellationToken).ConfigureAwait(false);
            }
            catch (ProtocolException error) when (!isFirst && error.Error == ProtocolException.NoSuchWindow)
            {
                // An earlier stroke closed the window.
                return;
            }

            if (next < strokes.Count)
            {
                var rounds = Strokes.ContinuesText(strokes, next) ? RoundsWithinAWord : RoundsAfterAnAction;
                var putOffWork = await GiveTurnAsync(rounds, cancellationToken).ConfigureAwait(false);
                goesKeyByKey = window.HasQuickInput || putOffWork;
            }
        }
    }

    public Task GiveTurnAsync(CancellationToken cancellationToken) => GiveTurnAsync(RoundsAfterAnAction, cancellationToken);

    /// <returns>Whether the page had put work off.</returns>
    private async Task<bool> GiveTurnAsync(int rounds, CancellationToken cancellationToken)
    {
        try
        {
            return window is not INativeScreen && await queries.LimitAsync(query, deadline, AskAsync, cancellationToken).ConfigureAwait(false);
        }
        catch (BrowserException error) when (error is DocumentGoneException or WaitTimeoutException or ProtocolException { Error: ProtocolException.NoSuchWindow })
        {
            // The input was sent. That it led away from the page, or keeps it busy, is for the next command to find.
            return false;
        }

        async Task<bool> AskAsync(CancellationToken token)
        {
            var turn = new Operation("turn", new JsonObject { ["rounds"] = rounds });
            for (var current = frame; ;)
            {
                var reply = await current.AskAsync(turn, ReadOnlyMemory<Link>.Empty, TimeSpan.Zero, explain: false, waitsForBlazor: false, token).ConfigureAwait(false);
                var value = reply.Find("value") ?? default;
                if (value.TextOrNull("focusedFrame") is not { } inner)
                {
                    return value.IsTrue("putOffWork");
                }

                current = await current.EnterAsync(inner, token).ConfigureAwait(false);
            }
        }
    }
}
