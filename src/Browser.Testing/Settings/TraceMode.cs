namespace Fluent.Browser.Testing;

/// <summary>Which tests keep a trace of their sessions.</summary>
public enum TraceMode
{
    /// <summary>Nothing is recorded.</summary>
    Off,

    /// <summary>Every test is recorded, and those that fail keep the file.</summary>
    OnFailure,

    /// <summary>Every test keeps its file.</summary>
    Always,
}
