namespace Fluent.Browser.Testing;

/// <summary>A change in a test or a step.</summary>
public abstract class TestEvent : ReportEvent
{
    private protected TestEvent(AttemptReport attempt) => Attempt = attempt;

    /// <summary>The attempt that it is about.</summary>
    public AttemptReport Attempt { get; }

    /// <summary>The test.</summary>
    public TestReport Test => (TestReport)Attempt.Owner;
}

/// <summary>An attempt at a test has started.</summary>
public sealed class TestStarted : TestEvent
{
    internal TestStarted(AttemptReport attempt)
        : base(attempt) { }
}

/// <summary>An attempt has failed, and another follows.</summary>
public sealed class TestRetrying : TestEvent
{
    internal TestRetrying(AttemptReport attempt)
        : base(attempt) { }
}

/// <summary>A test has passed, perhaps on a retry.</summary>
public sealed class TestPassed : TestEvent
{
    internal TestPassed(AttemptReport attempt)
        : base(attempt) { }
}

/// <summary>A test has failed, and has no retries left.</summary>
public sealed class TestFailed : TestEvent
{
    internal TestFailed(AttemptReport attempt)
        : base(attempt) { }
}

/// <summary>A test was skipped.</summary>
public sealed class TestPending : TestEvent
{
    internal TestPending(AttemptReport attempt)
        : base(attempt) { }
}

/// <summary>Follows <see cref="TestPassed"/>, <see cref="TestFailed"/> or <see cref="TestPending"/>.</summary>
public sealed class TestEnded : TestEvent
{
    internal TestEnded(AttemptReport attempt)
        : base(attempt) { }
}
