namespace Fluent.Browser.Testing;

/// <summary>The start or the end of a suite.</summary>
public abstract class SuiteEvent : ReportEvent
{
    private protected SuiteEvent(SuiteReport suite) => Suite = suite;

    /// <summary>The suite.</summary>
    public SuiteReport Suite { get; }
}

/// <summary>A class, a feature or a scenario has started.</summary>
public sealed class SuiteStarted : SuiteEvent
{
    internal SuiteStarted(SuiteReport suite)
        : base(suite) { }
}

/// <summary>All tests of a suite have ended.</summary>
public sealed class SuiteEnded : SuiteEvent
{
    internal SuiteEnded(SuiteReport suite)
        : base(suite) { }
}
