namespace Fluent.Browser.Engine;

/// <summary>Sends input one stroke at a time, and gives the page its turn after each: see Script/turn.js.</summary>
/// <param name="frame">The one that gets the input, or that holds the iframe which does.</param>
internal sealed class InputPacer(EngineContext context, Attempt attempt, IFrame frame)
{
    private const int RoundsWithinAWord = 1;
    private const int RoundsAfterAnAction = 3;
    private const int StepsInAClick = 8;
    private static readonly TimeSpan AllowancePerStep = TimeSpan.FromMilliseconds(100);

    private readonly HeldInput _held = new();

    private InputSender Send => frame.OwnInput ?? attempt.Window.SendInputAsync;

    /// <summary>
    /// Sends the steps. The turn after the last is left to the caller, who may have a message to send anyway. If it is
    /// cut off, it lifts what it has pressed.
    /// </summary>
    public async Task SendAsync(IReadOnlyList<InputStep> steps, CancellationToken cancellationToken)
    {
        using var pause = context.ActionTime.Pause();
        var strokes = attempt.Window.RunsScripts || steps.Count == 0 ? Strokes.Of(steps) : [steps];
        var goesKeyByKey = true;
        var isDragging = false;
        var sent = 0;
        List<InputStep> batch = [];
        try
        {
            while (sent < strokes.Count)
            {
                cancellationToken.ThrowIfCancellationRequested();
                var deadline = sent == 0 ? attempt.Deadline : attempt.Deadline.Restarted();
                batch.AddRange(isDragging ? DuringDrag(strokes[sent], strokes.Take(sent)) : strokes[sent]);
                sent++;
                while (!goesKeyByKey && Strokes.ContinuesText(strokes, sent))
                {
                    batch.AddRange(strokes[sent++]);
                }

                await SendBatchAsync(batch, deadline, cancellationToken).ConfigureAwait(false);
                batch.ForEach(_held.Follow);
                batch = [];
                if (sent < strokes.Count)
                {
                    var rounds = Strokes.ContinuesText(strokes, sent) ? RoundsWithinAWord : RoundsAfterAnAction;
                    var turn = await GiveTurnAsync(rounds, cancellationToken).ConfigureAwait(false);
                    goesKeyByKey = attempt.Window.HasQuickInput || turn.IsTrue("putOffWork");
                    isDragging = turn.IsTrue("isDragging");
                    if (_held.IsEmpty && Strokes.StartsWithKey(strokes[sent]))
                    {
                        // People type at the same time, and races hide between whole strings.
                        await attempt.Window.PassFocusAsync(cancellationToken).ConfigureAwait(false);
                    }
                }
            }
        }
        catch (ProtocolException error) when (sent > 1 && error.MeansPageIsGone())
        {
            // An earlier stroke closed the window.
        }
        catch (Exception error) when (error is OperationCanceledException or WaitTimeoutException)
        {
            await LiftAsync(_held.ReleasesAfterPartOf(batch)).ConfigureAwait(false);
            throw;
        }

        if (steps.Count > 0)
        {
            context.Observers.OnInputSent(attempt, steps);
        }
    }

    /// <summary>Sends input that has no steps, and gives the page its turn.</summary>
    public async Task SendAsync(Func<CancellationToken, Task> send, CancellationToken cancellationToken)
    {
        var limit = attempt.Deadline.Extended(Deadline.Grace);
        await limit
            .EnforceAsync(send, () => QueryErrors.NoAnswer(attempt.Query, limit.Limit), cancellationToken)
            .ConfigureAwait(false);
        await GiveTurnAsync(cancellationToken).ConfigureAwait(false);
    }

    public Task GiveTurnAsync(CancellationToken cancellationToken) =>
        GiveTurnAsync(RoundsAfterAnAction, cancellationToken);

    /// <summary>
    /// A browser's drag takes one move to start, one to enter a target, and one to hear whether that takes a drop. A
    /// person's hand always makes them.
    /// </summary>
    private static IReadOnlyList<InputStep> DuringDrag(
        IReadOnlyList<InputStep> stroke,
        IEnumerable<IReadOnlyList<InputStep>> earlier
    )
    {
        var last = earlier.SelectMany(steps => steps).OfType<InputStep.MouseMove>().LastOrDefault();
        InputStep[] hovering = last is null ? [] : [new InputStep.MouseMove(last.To), new InputStep.MouseMove(last.To)];
        return stroke[0] switch
        {
            InputStep.MouseUp => [.. hovering, .. stroke],
            InputStep.KeyDown { Key.Name: "Escape" } key =>
            [
                .. hovering,
                key with
                {
                    EndsDrag = true,
                },
                .. stroke.Skip(1),
            ],
            _ => stroke,
        };
    }

    private Task LiftAsync(IReadOnlyList<InputStep> releases) =>
        releases.Count == 0
            ? Task.CompletedTask
            : Undo.BrieflyAsync(Background.Run(() => Send(releases, CancellationToken.None)));

    /// <summary>
    /// Sends input to a page that may never take it. Long input is slow without the page being stuck.
    /// </summary>
    private Task SendBatchAsync(List<InputStep> steps, Deadline deadline, CancellationToken cancellationToken)
    {
        // Here, since a browser's own pause cannot be cancelled.
        if (steps is [InputStep.Pause pause] && attempt.Window.RunsScripts)
        {
            return Task.Delay(pause.Duration, deadline.Time, cancellationToken);
        }

        var allowance = steps.Aggregate(AllowancePerStep * Math.Max(0, steps.Count - StepsInAClick), (sum, step) =>
            sum + step.Duration
        );
        var limit = deadline.Extended(allowance + Deadline.Grace);
        return limit.EnforceWithUndoAsync(
            DispatchAsync,
            () => QueryErrors.NoAnswer(attempt.Query, limit.Limit),
            cancellationToken
        );

        Task DispatchAsync(CancellationToken token) =>
            steps is [InputStep.BreakParagraph]
                ? frame.RunAsync(new Operation.BreakParagraph(), token)
                : Send(steps, token);
    }

    /// <returns>What the frame with the focus answered, which is undefined if it did not.</returns>
    private async Task<JsonElement> GiveTurnAsync(int rounds, CancellationToken cancellationToken)
    {
        try
        {
            return attempt.Window.RunsScripts
                ? await attempt.LimitAsync(AskFocusedFrameAsync, cancellationToken).ConfigureAwait(false)
                : default;
        }
        catch (BrowserException error) when (error is WaitTimeoutException || error.MeansPageIsGone())
        {
            // The input was sent. That it led away from the page, or keeps it busy, is for the next command to find.
            return default;
        }

        async Task<JsonElement> AskFocusedFrameAsync(CancellationToken token)
        {
            var current = frame;
            while (true)
            {
                var turn = await current.RunAsync(new Operation.Turn(rounds), token).ConfigureAwait(false);
                if (turn.IsTrue("isDragging") || turn.TextOrNull("focusedFrame") is not { } inner)
                {
                    return turn;
                }

                current = await current.EnterAsync(inner, token).ConfigureAwait(false);
            }
        }
    }
}
