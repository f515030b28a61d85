using System.Diagnostics;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Fluent.Browser.Support;

/// <summary>A time-out that has started to run.</summary>
internal readonly struct Deadline
{
    // Timers take no more, and nobody waits that long.
    private static readonly TimeSpan Forever = TimeSpan.FromDays(24);

    private readonly long _started = Stopwatch.GetTimestamp();

    public Deadline(TimeSpan timeout) => Limit = timeout == Timeout.InfiniteTimeSpan || timeout > Forever ? Forever : timeout;

    public TimeSpan Limit { get; }

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(_started);

    public TimeSpan Remaining => Limit - Elapsed is var left && left > TimeSpan.Zero ? left : TimeSpan.Zero;

    public bool HasExpired => Elapsed >= Limit;

    /// <summary>Returns the time-out if it is zero or more, or infinite.</summary>
    public static TimeSpan Checked(TimeSpan timeout, [CallerArgumentExpression(nameof(timeout))] string? name = null) =>
        timeout >= TimeSpan.Zero || timeout == Timeout.InfiniteTimeSpan
            ? timeout
            : throw new ArgumentOutOfRangeException(name, timeout, "A time-out cannot be negative. Use Timeout.InfiniteTimeSpan for none.");

    public static string Describe(TimeSpan time) => string.Create(CultureInfo.InvariantCulture, $"{time.TotalMilliseconds:0} ms");

    /// <summary>Runs work that is cancelled, and fails with <paramref name="timedOut"/>, if it outlasts the time-out.</summary>
    public static async Task<T> LimitAsync<T>(TimeSpan timeout, Func<CancellationToken, Task<T>> work, Func<Exception> timedOut, CancellationToken cancellationToken)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        limit.CancelAfter(new Deadline(timeout).Limit);
        try
        {
            return await work(limit.Token).WaitAsync(limit.Token).ConfigureAwait(false);
        }
        catch (OperationCanceledException) when (limit.IsCancellationRequested)
        {
            cancellationToken.ThrowIfCancellationRequested();
            throw timedOut();
        }
    }

    /// <inheritdoc cref="LimitAsync{T}"/>
    public static Task LimitAsync(TimeSpan timeout, Func<CancellationToken, Task> work, Func<Exception> timedOut, CancellationToken cancellationToken) =>
        LimitAsync(timeout, async token =>
        {
            await work(token).ConfigureAwait(false);
            return true;
        }, timedOut, cancellationToken);

    /// <summary>The remaining time, but no more than <paramref name="longest"/>.</summary>
    public TimeSpan Slice(TimeSpan longest) => Remaining is var left && left < longest ? left : longest;
}
