namespace Fluent.Browser.Testing;

/// <summary>One attempt at a test or a hook.</summary>
public sealed class AttemptReport : ReportNode
{
    internal AttemptReport(ReportItem owner, int number)
    {
        Owner = owner;
        Number = number;
    }

    /// <summary>The test or hook.</summary>
    public ReportItem Owner { get; }

    /// <summary>Which attempt it is, counted from 1.</summary>
    public int Number { get; }

    /// <summary>How it ended. It is pending while it runs.</summary>
    public TestState State { get; internal set; } = TestState.Pending;

    /// <summary>Why it failed, or null.</summary>
    public ErrorReport? Error { get; internal set; }

    /// <summary>Why it was skipped, or null.</summary>
    public string? SkipReason { get; internal set; }

    /// <summary>What happened during it, in order.</summary>
    public IReadOnlyList<OutputEvent> Output => OutputList.Snapshot;

    /// <summary>Its commands, in the order in which they started.</summary>
    public IReadOnlyList<CommandReport> Commands =>
        [.. Output.OfType<TestCommandStarted>().Select(started => started.Command)];

    /// <summary>Its screenshots, traces and other files.</summary>
    public IReadOnlyList<ReportAttachment> Attachments =>
        [.. Output.OfType<FileAttached>().Select(attached => attached.Attachment)];

    internal GrowingList<OutputEvent> OutputList { get; } = new();

    /// <summary>The hooks that ran as a part of it.</summary>
    internal GrowingList<HookReport> HookList { get; } = new();

    internal IEnumerable<AttemptReport> WithHooks => HookList.Snapshot.Select(hook => hook.LastAttempt).Prepend(this);
}
