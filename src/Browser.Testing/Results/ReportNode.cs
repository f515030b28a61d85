namespace Fluent.Browser.Testing;

/// <summary>
/// A part of the results tree that takes time. The tree grows as the run goes on, and its text has secrets masked.
/// </summary>
public abstract class ReportNode
{
    private protected ReportNode() { }

    /// <summary>When it started.</summary>
    public DateTimeOffset Start { get; internal set; } = DateTimeOffset.UtcNow;

    /// <summary>When it ended, or null while it runs.</summary>
    public DateTimeOffset? End { get; internal set; }

    /// <summary>How long it took, or has taken so far.</summary>
    public TimeSpan Duration =>
        (End ?? DateTimeOffset.UtcNow) - Start is var elapsed && elapsed > TimeSpan.Zero ? elapsed : TimeSpan.Zero;
}
