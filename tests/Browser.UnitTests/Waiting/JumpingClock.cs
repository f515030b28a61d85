using Microsoft.Extensions.Time.Testing;

namespace UnitTests.Waiting;

/// <summary>A fake clock that jumps to the end of each pause as it begins.</summary>
internal sealed class JumpingClock : FakeTimeProvider
{
    public double Milliseconds => (GetUtcNow() - Start).TotalMilliseconds;

    public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
    {
        var timer = base.CreateTimer(callback, state, dueTime, period);
        if (dueTime > TimeSpan.Zero)
        {
            Advance(dueTime);
        }

        return timer;
    }
}
