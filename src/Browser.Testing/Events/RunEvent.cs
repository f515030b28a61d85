namespace Fluent.Browser.Testing;

/// <summary>The start or the end of the run.</summary>
public abstract class RunEvent : ReportEvent
{
    private protected RunEvent(RunReport run) => Run = run;

    /// <summary>The run.</summary>
    public RunReport Run { get; }
}

/// <summary>The first event, before services prepare.</summary>
public sealed class RunStarted : RunEvent
{
    internal RunStarted(RunReport run)
        : base(run) { }
}

/// <summary>The last event, after services have completed.</summary>
public sealed class RunEnded : RunEvent
{
    internal RunEnded(RunReport run)
        : base(run) { }
}
