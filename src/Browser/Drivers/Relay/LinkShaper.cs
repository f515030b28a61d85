namespace Fluent.Browser.Drivers.Relay;

/// <summary>
/// One direction of a user's link, which all their connections share. It makes bytes wait for bandwidth and latency.
/// A change applies to bytes that are already waiting too.
/// </summary>
internal sealed class LinkShaper(TimeProvider time)
{
    private const int LargestChunk = 64 * 1024;
    private const int ChunksPerSecond = 10;

    private readonly Lock _lock = new();
    private readonly long _created = time.GetTimestamp();
    private volatile Shape _shape = new(TimeSpan.Zero, null);
    private TimeSpan _busyUntil;

    /// <summary>Where bytes that have crossed the link wait during a hold.</summary>
    public LinkGate Gate { get; } = new();

    /// <summary>How much to read at once: little on a slow link, so that connections share it evenly.</summary>
    public int ChunkLength =>
        _shape.BytesPerSecond is { } rate ? Math.Clamp(rate / ChunksPerSecond, 1, LargestChunk) : LargestChunk;

    private TimeSpan Now => time.GetElapsedTime(_created);

    public void Apply(TimeSpan delay, int? bytesPerSecond)
    {
        lock (_lock)
        {
            var earlier = _shape;
            _shape = new Shape(delay, bytesPerSecond);
            _busyUntil = TimeSpan.Zero;
            earlier.Replaced.SetResult();
        }
    }

    /// <summary>Waits until the link has had the time to send this many bytes.</summary>
    /// <returns>The moment of departure, for <see cref="ArriveAsync"/>.</returns>
    public async ValueTask<TimeSpan> DepartAsync(int bytes, CancellationToken cancellationToken)
    {
        while (true)
        {
            var (shape, departure) = Reserve(bytes);
            if (await WaitUnlessReplacedAsync(shape, departure, cancellationToken).ConfigureAwait(false))
            {
                return departure;
            }
        }
    }

    /// <summary>Waits until bytes have crossed the link.</summary>
    public async ValueTask ArriveAsync(TimeSpan departure, CancellationToken cancellationToken)
    {
        while (true)
        {
            var shape = _shape;
            if (await WaitUnlessReplacedAsync(shape, departure + shape.Delay, cancellationToken).ConfigureAwait(false))
            {
                return;
            }
        }
    }

    private (Shape Shape, TimeSpan Departure) Reserve(int bytes)
    {
        lock (_lock)
        {
            var start = _busyUntil > Now ? _busyUntil : Now;
            var seconds = (double)bytes / _shape.BytesPerSecond ?? 0;
            _busyUntil = start + TimeSpan.FromSeconds(seconds);
            return (_shape, _busyUntil);
        }
    }

    /// <returns>False if the link changed before the moment came.</returns>
    private async ValueTask<bool> WaitUnlessReplacedAsync(
        Shape shape,
        TimeSpan moment,
        CancellationToken cancellationToken
    )
    {
        for (var left = moment - Now; left > TimeSpan.Zero; left = moment - Now)
        {
            // Timers count whole milliseconds, and would return at once for less.
            var pause = TimeSpan.FromMilliseconds(Math.Min(Math.Ceiling(left.TotalMilliseconds), int.MaxValue));
            await shape.Replaced.Task.WaitAsync(pause, time, cancellationToken).IgnoringFailure();
            cancellationToken.ThrowIfCancellationRequested();
            if (shape.Replaced.Task.IsCompleted)
            {
                return false;
            }
        }

        return true;
    }

    private sealed record Shape(TimeSpan Delay, int? BytesPerSecond)
    {
        public TaskCompletionSource Replaced { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }
}
