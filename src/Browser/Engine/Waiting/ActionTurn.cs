using Nito.AsyncEx;

namespace Fluent.Browser.Engine;

/// <summary>The turn at a session's one pointer and one keyboard.</summary>
internal sealed class ActionTurn
{
    private readonly AsyncLock _lock = new();
    private int _answers;

    /// <summary>
    /// Notes that the page has answered whoever has the turn, so that those in the queue keep hoping.
    /// </summary>
    public void NoteAnswer() => Interlocked.Increment(ref _answers);

    /// <summary>Queues for the turn, however long that takes.</summary>
    public Task<IDisposable> TakeAsync(CancellationToken cancellationToken) => _lock.LockAsync(cancellationToken);

    /// <summary>Queues for the turn, and gives up if the page is silent from the deadline on.</summary>
    /// <exception cref="WaitTimeoutException">It gave up.</exception>
    public async Task<IDisposable> TakeAsync(Query query, Deadline deadline, CancellationToken cancellationToken)
    {
        using var queueing = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        var taking = TakeAsync(queueing.Token);
        var patience = deadline.Extended(Deadline.Grace);
        while (!taking.IsCompleted)
        {
            var answers = _answers;

            // A timer runs on while the deadline's clock stands still, so the deadline has the last word.
            var timer = patience.Slice(Deadline.Grace / 4) + Retry.ShortestPause;
            await ((Task)taking).WaitAsync(timer, patience.Time, CancellationToken.None).IgnoringFailure();
            if (answers != _answers)
            {
                patience = deadline.Extended(Deadline.Grace);
            }
            else if (patience.HasExpired)
            {
                await queueing.CancelAsync().ConfigureAwait(false);
                await ((Task)taking).IgnoringFailure();
            }
        }

        var gaveUp = taking.IsCanceled && !cancellationToken.IsCancellationRequested;
        return gaveUp ? throw QueryErrors.NoAnswer(query, deadline.Elapsed) : await taking.ConfigureAwait(false);
    }
}
