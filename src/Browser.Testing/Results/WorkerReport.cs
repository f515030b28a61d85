namespace Fluent.Browser.Testing;

/// <summary>One test class or feature file, with one set of capabilities.</summary>
public sealed class WorkerReport : ReportNode
{
    internal WorkerReport(string id, string name, string? sourcePath, Capabilities capabilities)
    {
        Id = id;
        Name = name;
        SourcePath = sourcePath;
        Capabilities = capabilities;
    }

    /// <summary>
    /// Tells it from the run's other workers, such as <c>0-3</c>: the number of its capabilities, then its own.
    /// </summary>
    public string Id { get; }

    /// <summary>The class's full name, or the feature's title.</summary>
    public string Name { get; }

    /// <summary>Its source file, where that is known.</summary>
    public string? SourcePath { get; }

    /// <summary>The capabilities that it asked for, with keys and passwords masked.</summary>
    public Capabilities Capabilities { get; }

    /// <summary>The suite of the class or feature, and then one for each scenario.</summary>
    public IReadOnlyList<SuiteReport> Suites => SuiteList.Snapshot;

    /// <summary>The tests of all its suites.</summary>
    public IReadOnlyList<TestReport> Tests => [.. Suites.SelectMany(suite => suite.Tests)];

    internal GrowingList<SuiteReport> SuiteList { get; } = new();
}
