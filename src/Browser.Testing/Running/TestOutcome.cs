namespace Fluent.Browser.Testing;

/// <summary>How an attempt at a test, a step or a hook ended.</summary>
public sealed class TestOutcome
{
    private TestOutcome(TestState state, Exception? error, string? skipReason)
    {
        State = state;
        Error = error;
        SkipReason = skipReason;
    }

    /// <summary>Whether it passed, failed or was skipped.</summary>
    public TestState State { get; }

    /// <summary>What it threw if it failed, and otherwise null.</summary>
    public Exception? Error { get; }

    /// <summary>Why it was skipped, or null.</summary>
    public string? SkipReason { get; }

    internal static TestOutcome Passed { get; } = new(TestState.Passed, null, null);

    internal static TestOutcome Failed(Exception error) => new(TestState.Failed, error, null);

    internal static TestOutcome Skipped(string reason) => new(TestState.Pending, null, reason);
}
