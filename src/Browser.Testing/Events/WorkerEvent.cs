namespace Fluent.Browser.Testing;

/// <summary>The start or the end of a worker.</summary>
public abstract class WorkerEvent : ReportEvent
{
    private protected WorkerEvent(WorkerReport worker) => Worker = worker;

    /// <summary>The worker.</summary>
    public WorkerReport Worker { get; }
}

/// <summary>A class or a feature has its first test with these capabilities.</summary>
public sealed class WorkerStarted : WorkerEvent
{
    internal WorkerStarted(WorkerReport worker)
        : base(worker) { }
}

/// <summary>All suites of a worker have ended.</summary>
public sealed class WorkerEnded : WorkerEvent
{
    internal WorkerEnded(WorkerReport worker)
        : base(worker) { }
}
