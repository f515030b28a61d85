using System.Globalization;
using System.Runtime.CompilerServices;

namespace Fluent.Browser.Primitives;

/// <summary>A time-out that has started to run.</summary>
internal readonly struct Deadline
{
    /// <summary>How long past its time-out a command waits for an answer that is on its way.</summary>
    public static readonly TimeSpan Grace = TimeSpan.FromSeconds(4);

    // Timers take no more, and nobody waits that long.
    private static readonly TimeSpan Forever = TimeSpan.FromDays(24);

    private readonly long _started;

    /// <param name="time">Null for the real clock.</param>
    public Deadline(TimeSpan timeout, TimeProvider? time = null)
    {
        Limit = timeout == Timeout.InfiniteTimeSpan || timeout > Forever ? Forever : timeout;
        Time = time ?? TimeProvider.System;
        _started = Time.GetTimestamp();
    }

    private Deadline(TimeSpan timeout, Deadline startedWith)
        : this(timeout, startedWith.Time) => _started = startedWith._started;

    public TimeSpan Limit { get; }

    public TimeProvider Time { get; }

    public TimeSpan Elapsed => Time.GetElapsedTime(_started);

    public TimeSpan Remaining => TimeSpan.FromTicks(Math.Max(0, (Limit - Elapsed).Ticks));

    public bool HasExpired => Elapsed >= Limit;

    /// <summary>Tells a wait that ran its course, by a clock other than ours, from one that ended at once.</summary>
    public bool IsHalfSpent => Elapsed >= Limit / 2;

    /// <summary>Returns the time-out if it is zero or more, or infinite.</summary>
    public static TimeSpan Checked(TimeSpan timeout, [CallerArgumentExpression(nameof(timeout))] string? name = null) =>
        timeout >= TimeSpan.Zero || timeout == Timeout.InfiniteTimeSpan
            ? timeout
            : throw new ArgumentOutOfRangeException(
                name,
                timeout,
                "A time-out cannot be negative. Use Timeout.InfiniteTimeSpan for none."
            );

    public static string Describe(TimeSpan time) =>
        string.Create(CultureInfo.InvariantCulture, $"{time.TotalMilliseconds:0} ms");

    /// <summary>
    /// Runs work that is cancelled, and fails with <paramref name="timedOut"/>, if it outlasts the time-out.
    /// </summary>
    public static Task<T> LimitAsync<T>(
        TimeSpan timeout,
        Func<CancellationToken, Task<T>> work,
        Func<Exception> timedOut,
        CancellationToken cancellationToken
    ) => new Deadline(timeout).EnforceAsync(work, timedOut, cancellationToken);

    /// <inheritdoc cref="LimitAsync{T}"/>
    public static Task LimitAsync(
        TimeSpan timeout,
        Func<CancellationToken, Task> work,
        Func<Exception> timedOut,
        CancellationToken cancellationToken
    ) => new Deadline(timeout).EnforceAsync(work, timedOut, cancellationToken);

    /// <summary>
    /// Runs work that is cancelled, and fails with <paramref name="timedOut"/>, if it outlasts this deadline.
    /// </summary>
    public async Task<T> EnforceAsync<T>(
        Func<CancellationToken, Task<T>> work,
        Func<Exception> timedOut,
        CancellationToken cancellationToken
    )
    {
        using var limit = new CancellationTokenSource(Timeout.InfiniteTimeSpan, Time);
        using var link = cancellationToken.UnsafeRegister(
            static source => ((CancellationTokenSource)source!).Cancel(),
            limit
        );
        limit.CancelAfter(Remaining);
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

    /// <inheritdoc cref="EnforceAsync{T}"/>
    public Task EnforceAsync(
        Func<CancellationToken, Task> work,
        Func<Exception> timedOut,
        CancellationToken cancellationToken
    )
    {
        return EnforceAsync(WithResultAsync, timedOut, cancellationToken);

        async Task<bool> WithResultAsync(CancellationToken token)
        {
            await work(token).ConfigureAwait(false);
            return true;
        }
    }

    /// <summary>Like <see cref="EnforceAsync"/>, for work that is given a moment to undo what it began.</summary>
    public async Task EnforceWithUndoAsync(
        Func<CancellationToken, Task> work,
        Func<Exception> timedOut,
        CancellationToken cancellationToken
    )
    {
        var running = Task.CompletedTask;
        try
        {
            await EnforceAsync(token => running = work(token), timedOut, cancellationToken).ConfigureAwait(false);
        }
        catch
        {
            await Undo.BrieflyAsync(running).ConfigureAwait(false);
            throw;
        }
    }

    /// <summary>The remaining time, but no more than <paramref name="longest"/>.</summary>
    public TimeSpan Slice(TimeSpan longest) => TimeSpan.FromTicks(Math.Min(Remaining.Ticks, longest.Ticks));

    /// <summary>A deadline that starts now, and ends with this one or after <paramref name="longest"/>.</summary>
    public Deadline Within(TimeSpan longest) => new(Slice(longest), Time);

    /// <summary>
    /// A deadline that starts now, and ends that much after this one, or after now if this one has expired.
    /// </summary>
    public Deadline Extended(TimeSpan extra) => new(Remaining + extra, Time);

    /// <summary>Another time-out, which started when this one did.</summary>
    public Deadline WithLimit(TimeSpan timeout) => new(timeout, this);

    /// <summary>The same time-out, started anew.</summary>
    public Deadline Restarted() => new(Limit, Time);
}
