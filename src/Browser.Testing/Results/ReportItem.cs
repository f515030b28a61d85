namespace Fluent.Browser.Testing;

/// <summary>A test or a hook: something that is attempted until it passes or has no retries left.</summary>
public abstract class ReportItem : ReportNode
{
    private protected ReportItem(string uid, string title, SuiteReport suite)
    {
        Uid = uid;
        Title = title;
        Suite = suite;
    }

    /// <inheritdoc cref="SuiteReport.Uid"/>
    public string Uid { get; }

    /// <summary>A method's name with its row's values, or a step's keyword and text.</summary>
    public string Title { get; internal set; }

    /// <summary>The suite that it belongs to.</summary>
    public SuiteReport Suite { get; }

    /// <summary>Each attempt, the first first.</summary>
    public IReadOnlyList<AttemptReport> Attempts => AttemptList.Snapshot;

    /// <summary>The state of the last attempt.</summary>
    public TestState State => LastAttempt.State;

    /// <summary>Why the last attempt failed, or null.</summary>
    public ErrorReport? Error => LastAttempt.Error;

    /// <summary>Whether it passed after an attempt that failed.</summary>
    public bool IsFlaky => State == TestState.Passed && Attempts.Any(attempt => attempt.State == TestState.Failed);

    internal GrowingList<AttemptReport> AttemptList { get; } = new();

    internal AttemptReport LastAttempt => Attempts[^1];
}

/// <summary>A test case, or a Gherkin step.</summary>
public sealed class TestReport : ReportItem
{
    internal TestReport(string uid, string title, SuiteReport suite)
        : base(uid, title, suite) { }

    /// <summary>The title after the suite's full name.</summary>
    public string FullName => $"{Suite.FullName}{(Suite.Parent is null ? "." : TestInfo.GherkinSeparator)}{Title}";

    /// <summary>A step's data table or doc string as text, or null.</summary>
    public string? Argument { get; internal set; }
}

/// <summary>One run of a test's set-up or clean-up, or of a Gherkin hook.</summary>
public sealed class HookReport : ReportItem
{
    internal HookReport(string uid, string title, SuiteReport suite)
        : base(uid, title, suite) { }
}
