using Nito.Disposables;

namespace Fluent.Browser.Primitives;

/// <summary>A clock that can be stopped, so that deadlines on it leave some time out. Its timers never stop.</summary>
internal sealed class PausableTime(TimeProvider time) : TimeProvider
{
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
