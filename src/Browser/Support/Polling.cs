namespace Fluent.Browser.Support;

/// <summary>Waiting for what announces no change.</summary>
internal static class Polling
{
    /// <summary>How long past its time-out a command waits for an answer that is on its way.</summary>
    public static readonly TimeSpan Grace = TimeSpan.FromSeconds(4);

    public static readonly TimeSpan ShortestPause = TimeSpan.FromMilliseconds(5);

    private static readonly TimeSpan LongestPause = TimeSpan.FromMilliseconds(100);

    /// <summary>Pauses briefly at first and longer as the wait goes on, never past the deadline.</summary>
    public static Task PauseAsync(Deadline deadline, CancellationToken cancellationToken) =>
        Task.Delay(deadline.Slice(TimeSpan.FromTicks(Math.Clamp(deadline.Elapsed.Ticks / 5, ShortestPause.Ticks, LongestPause.Ticks))), cancellationToken);

    /// <summary>Asks until the answer is yes, or once more after the deadline.</summary>
    public static async Task<bool> UntilAsync(Func<Task<bool>> condition, Deadline deadline, CancellationToken cancellationToken)
    {
        while (true)
        {
            var isLast = deadline.HasExpired;
            var holds = await condition().ConfigureAwait(false);
            if (holds || isLast)
            {
                return holds;
            }

            await PauseAsync(deadline, cancellationToken).ConfigureAwait(false);
        }
    }
}
