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

    private readonly AsyncLock _turn = new();

    /// <returns>Ends the turn, unless it has run out.</returns>
    public async Task<IDisposable> TakeAsync(CancellationToken cancellationToken)
    {
        var turn = await _turn.LockAsync(cancellationToken).ConfigureAwait(false);
        return new CollectionDisposable(
            new Timer(_ => turn.Dispose(), null, LongestTurn, Timeout.InfiniteTimeSpan),
            turn
        );
    }
}
