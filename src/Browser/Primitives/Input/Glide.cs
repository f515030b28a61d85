namespace Fluent.Browser.Primitives;

/// <summary>Spends a step's duration, for protocols whose input takes no time.</summary>
internal static class Glide
{
    private static readonly TimeSpan FrameInterval = TimeSpan.FromMilliseconds(16);

    /// <summary>
    /// Waits, moving towards the step's end meanwhile if it is a move. The step itself is left to the caller.
    /// </summary>
    /// <param name="mouse">Where the mouse is.</param>
    /// <param name="finger">Where the finger is.</param>
    public static async Task RunAsync(
        InputStep step,
        ViewportPoint mouse,
        ViewportPoint finger,
        Func<InputStep, Task> dispatch,
        CancellationToken cancellationToken
    )
    {
        var (from, to) = step switch
        {
            InputStep.MouseMove move => (mouse, move.To),
            InputStep.TouchMove move => (finger, move.To),
            _ => default,
        };
        for (var time = new Deadline(step.Duration); !time.HasExpired; )
        {
            await Task.Delay(from == to ? time.Remaining : time.Slice(FrameInterval), cancellationToken)
                .ConfigureAwait(false);
            if (from != to && time.Elapsed / time.Limit is < 1 and var part)
            {
                var point = new ViewportPoint(from.X + ((to.X - from.X) * part), from.Y + ((to.Y - from.Y) * part));
                await dispatch(
                        step is InputStep.MouseMove ? new InputStep.MouseMove(point) : new InputStep.TouchMove(point)
                    )
                    .WaitAsync(cancellationToken)
                    .ConfigureAwait(false);
            }
        }
    }
}
