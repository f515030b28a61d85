namespace Fluent.Browser.Testing;

/// <summary>A test class, a feature, or one scenario.</summary>
public sealed class SuiteReport : ReportNode
{
    internal SuiteReport(string uid, string title, string fullName, WorkerReport worker, SuiteReport? parent)
    {
        Uid = uid;
        Title = title;
        FullName = fullName;
        Worker = worker;
        Parent = parent;
    }

    /// <summary>Unique in the run, safe in a file's name, and the same from run to run.</summary>
    public string Uid { get; }

    /// <summary>The class's short name, or the title of the feature or scenario.</summary>
    public string Title { get; internal set; }

    /// <summary>The title with what it is inside: a namespace, or a feature and a rule.</summary>
    public string FullName { get; internal set; }

    /// <summary>The worker that runs it.</summary>
    public WorkerReport Worker { get; }

    /// <summary>A scenario's feature, or null.</summary>
    public SuiteReport? Parent { get; }

    /// <summary>A class's tests, or a scenario's steps.</summary>
    public IReadOnlyList<TestReport> Tests => TestList.Snapshot;

    /// <summary>The hooks that ran for those.</summary>
    public IReadOnlyList<HookReport> Hooks => HookList.Snapshot;

    internal GrowingList<TestReport> TestList { get; } = new();

    internal GrowingList<HookReport> HookList { get; } = new();
}
