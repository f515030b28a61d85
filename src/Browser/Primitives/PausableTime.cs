using Nito.Disposables;

namespace Fluent.Browser.Primitives;

/// <summary>A clock that can be stopped, so that deadlines on it leave some time out. Its timers never stop.</summary>
internal sealed class PausableTime(TimeProvider time) : TimeProvider
{
    // A timer for the little that is left of a time-out would spin for as long as the clock stands.
    private static readonly TimeSpan ShortestRest = TimeSpan.FromMilliseconds(10);

    private readonly Lock _lock = new();
    private int _pauses;
    private long _pausedAt;
    private long _leftOut;

    public override long TimestampFrequency => time.TimestampFrequency;

    public override long GetTimestamp()
    {
        lock (_lock)
        {
            return (_pauses > 0 ? _pausedAt : time.GetTimestamp()) - _leftOut;
        }
    }

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period) =>
        time.CreateTimer(callback, state, dueTime, period);

    /// <summary>Stops the clock until the result is disposed. Pauses may overlap.</summary>
    public IDisposable Pause()
    {
        lock (_lock)
        {
            if (_pauses++ == 0)
            {
                _pausedAt = time.GetTimestamp();
            }
        }

        return Disposable.Create(Resume);
    }

    /// <summary>
    /// Calls back once that much of this clock's time has passed, unless the result is disposed first.
    /// </summary>
    public IDisposable WhenExpired(TimeSpan timeout, Action expired)
    {
        var deadline = new Deadline(timeout, this);
        ITimer? timer = null;
        timer = time.CreateTimer(_ => Look(), null, Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        timer.Change(deadline.Limit, Timeout.InfiniteTimeSpan);
        return timer;

        void Look()
        {
            if (deadline.HasExpired)
            {
                expired();
            }
            else
            {
                timer!.Change(deadline.Remaining + ShortestRest, Timeout.InfiniteTimeSpan);
            }
        }
    }

    private void Resume()
    {
        lock (_lock)
        {
            if (--_pauses == 0)
            {
                _leftOut += time.GetTimestamp() - _pausedAt;
            }
        }
    }
}
