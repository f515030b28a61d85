namespace Fluent.Browser.Testing;

/// <summary>
/// Something that happened in a run. Later versions may add kinds, so a reporter ignores those that it does not know.
/// </summary>
public abstract class ReportEvent
{
    private protected ReportEvent() { }

    /// <summary>When it happened.</summary>
    public DateTimeOffset Time { get; internal set; } = DateTimeOffset.UtcNow;
}
