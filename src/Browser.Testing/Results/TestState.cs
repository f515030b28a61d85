namespace Fluent.Browser.Testing;

/// <summary>How a test, a step or a hook ended.</summary>
public enum TestState
{
    /// <summary>It passed.</summary>
    Passed,

    /// <summary>It failed.</summary>
    Failed,

    /// <summary>It was skipped, or has not ended.</summary>
    Pending,
}
