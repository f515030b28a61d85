using Nito.AsyncEx;
using Nito.Disposables;

namespace Fluent.Browser.Drivers.Bidi;

/// <summary>
/// Lets the sessions in one browser take turns at having the active window, outside which a page gets no focus, blur or
/// change events.
/// </summary>
internal sealed class SharedFocus
{
    // One user's stuck page, or a dialog whose handler waits for another user, must not hold up everybody.
    private static readonly TimeSpan LongestTurn = TimeSpan.FromSeconds(3);

    private readonly AsyncLock _lock = new();
    private int _turnsTaken;

    public async Task<Turn> TakeAsync(CancellationToken cancellationToken)
    {
        var turn = new Turn(this);
        await turn.QueueAgainAsync(cancellationToken).ConfigureAwait(false);
        return turn;
    }

    /// <summary>Disposing it ends the turn, unless it has run out.</summary>
    internal sealed class Turn(SharedFocus focus) : IDisposable
    {
        private readonly Lock _lock = new();
        private CollectionDisposable? _held;
        private bool _isDisposed;
        private int _number;

        /// <summary>Lets those who are waiting go first, and then has the turn anew.</summary>
        /// <returns>Whether another had it meanwhile.</returns>
        public async Task<bool> QueueAgainAsync(CancellationToken cancellationToken)
        {
            _held?.Dispose();
            var key = await focus._lock.LockAsync(cancellationToken).ConfigureAwait(false);
            lock (_lock)
            {
                _held = new CollectionDisposable(
                    new Timer(_ => key.Dispose(), null, LongestTurn, Timeout.InfiniteTimeSpan),
                    key
                );
                if (_isDisposed)
                {
                    _held.Dispose();
                }

                var last = _number;
                _number = Interlocked.Increment(ref focus._turnsTaken);
                return _number != last + 1;
            }
        }

        public void Dispose()
        {
            lock (_lock)
            {
                _isDisposed = true;
                _held?.Dispose();
            }
        }
    }
}
