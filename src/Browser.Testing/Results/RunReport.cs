namespace Fluent.Browser.Testing;

/// <summary>One run of a test assembly: the root of the results tree.</summary>
public sealed class RunReport : ReportNode
{
    internal RunReport(string name, BrowserSettings settings)
    {
        Name = name;
        Settings = settings;
    }

    /// <summary>The test assembly's name.</summary>
    public string Name { get; }

    /// <summary>The run's settings, in which <see cref="BrowserSettings.ResultsDir"/> is a full path.</summary>
    public BrowserSettings Settings { get; }

    /// <summary>The workers, in the order in which they started.</summary>
    public IReadOnlyList<WorkerReport> Workers => WorkerList.Snapshot;

    /// <summary>The tests of all workers.</summary>
    public IReadOnlyList<TestReport> Tests => [.. Workers.SelectMany(worker => worker.Tests)];

    /// <summary>What went wrong in services and reporters, and failed no test.</summary>
    public IReadOnlyList<ErrorRaised> Errors => ErrorList.Snapshot;

    /// <summary>Whether the run was stopped before its end.</summary>
    public bool IsCancelled { get; internal set; }

    internal GrowingList<WorkerReport> WorkerList { get; } = new();

    internal GrowingList<ErrorRaised> ErrorList { get; } = new();
}
