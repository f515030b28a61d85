namespace Fluent.Browser.Primitives;

/// <summary>
/// The one retry loop. It allows a try at once, more after pauses that grow, and a last one after the deadline, so that
/// what became true just in time is seen.
/// </summary>
/// <example><code>
/// var retry = new Retry(deadline);
/// while (await retry.NextAsync(token)) { if (IsDone()) return; }
/// </code></example>
/// <param name="fewestTries">How many tries are allowed however soon the deadline passes.</param>
internal sealed class Retry(Deadline deadline, int fewestTries = 1)
{
    public static readonly TimeSpan ShortestPause = TimeSpan.FromMilliseconds(5);
    public static readonly TimeSpan LongestPause = TimeSpan.FromMilliseconds(100);

    private int _tries;
    private bool _skipsPause = true;

    /// <summary>Whether the current try is the last.</summary>
    public bool IsLast { get; private set; }

    /// <summary>Asks until the answer is yes.</summary>
    /// <returns>False if it never was.</returns>
    public static async Task<bool> UntilAsync(
        Func<Task<bool>> condition,
        Deadline deadline,
        CancellationToken cancellationToken
    )
    {
        var retry = new Retry(deadline);
        while (await retry.NextAsync(cancellationToken).ConfigureAwait(false))
        {
            if (await condition().ConfigureAwait(false))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Waits until it is time for another try.</summary>
    /// <returns>False after the last.</returns>
    public async ValueTask<bool> NextAsync(CancellationToken cancellationToken)
    {
        if (IsLast)
        {
            return false;
        }

        if (!_skipsPause)
        {
            await Task.Delay(NextPause(), deadline.Time, cancellationToken).ConfigureAwait(false);
        }

        _skipsPause = false;
        _tries++;
        IsLast = deadline.HasExpired && _tries >= fewestTries;
        return true;
    }

    /// <summary>Lets the next try follow at once, because this one has waited by itself.</summary>
    public void SkipPause() => _skipsPause = true;

    /// <summary>
    /// A fifth of the time waited so far. It ends with the deadline, unless tries are still owed after that.
    /// </summary>
    private TimeSpan NextPause()
    {
        var pause = TimeSpan.FromTicks(Math.Clamp(deadline.Elapsed.Ticks / 5, ShortestPause.Ticks, LongestPause.Ticks));
        return _tries < fewestTries ? pause : deadline.Slice(pause);
    }
}
