namespace Fluent.Browser.Tracing;

/// <summary>A command that is running, and what has been learnt about it so far.</summary>
internal sealed class TraceStep(TraceEntry start)
{
    private const int MostWaits = 20;

    private readonly Lock _lock = new();
    private readonly List<TraceWait> _waits = [];

    public int? Id => start.Id;

    /// <summary>Whether it has tried to act on an element.</summary>
    public bool IsAction { get; set; }

    public TraceEntry? Snapshot { get; set; }

    public ViewportPoint? Press { get; set; }

    public Ambiguity? Ambiguity { get; set; }

    /// <param name="reason">What it waits for from now on, or null for nothing.</param>
    public void NoteWait(string? reason, double now)
    {
        lock (_lock)
        {
            if (_waits is [.., { End: null } open])
            {
                if (open.Reason == reason)
                {
                    return;
                }

                _waits[^1] = open with { End = now };
            }

            if (reason is not null)
            {
                _waits.Add(new TraceWait(reason, now, null));
                _waits.RemoveRange(0, Math.Max(0, _waits.Count - MostWaits));
            }
        }
    }

    public TraceEntry End(double now, string title, string detail, bool failed)
    {
        NoteWait(null, now);

        // A failure's message may say it already.
        var remark = $"{Ambiguity}";
        lock (_lock)
        {
            return start with
            {
                End = now,
                Title = title,
                Detail = detail.Contains(remark, StringComparison.Ordinal) ? detail : $"{detail}\n{remark}".TrimStart(),
                Failed = failed,
                Snapshot = Snapshot?.Id,
                Press = Press,
                Waits = _waits.Count == 0 ? null : [.. _waits],
            };
        }
    }
}
