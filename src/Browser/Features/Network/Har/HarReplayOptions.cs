namespace Fluent.Browser;

/// <summary>How requests are answered from a HAR file.</summary>
public sealed record HarReplayOptions
{
    /// <summary>Which requests to answer, or null for all.</summary>
    public RequestFilter? Filter { get; init; }

    /// <summary>
    /// Whether one of those that the file lacks goes to the server. By default it fails, with a warning in the log.
    /// </summary>
    public bool LetMissingThrough { get; init; }
}
