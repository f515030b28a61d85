using System.Diagnostics;

namespace Fluent.Browser.Drivers.Relay;

/// <summary>One direction of a user's link, which all their connections share: says when bytes that set out now have left, and when they arrive.</summary>
internal sealed class LinkShaper(Func<(TimeSpan Delay, int? BytesPerSecond)> conditions)
{
    private readonly Lock _lock = new();
    private readonly long _created = Stopwatch.GetTimestamp();
    private TimeSpan _busyUntil;

    public (Deadline Sent, Deadline Arrival) Schedule(int bytes)
    {
        var (delay, bytesPerSecond) = conditions();
        lock (_lock)
        {
            var now = Stopwatch.GetElapsedTime(_created);
            _busyUntil = bytesPerSecond is { } rate ? (_busyUntil > now ? _busyUntil : now) + TimeSpan.FromSeconds((double)bytes / rate) : now;
            return (new Deadline(_busyUntil - now), new Deadline(_busyUntil - now + delay));
        }
    }
}
