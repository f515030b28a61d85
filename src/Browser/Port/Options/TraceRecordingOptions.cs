namespace Fluent.Browser;

/// <summary>What a trace holds.</summary>
public sealed record TraceRecordingOptions
{
    /// <summary>
    /// Whether to keep the start of every response's body, and of every binary WebSocket message. These can hold
    /// tokens, so by default only the bodies of 4xx and 5xx responses are kept.
    /// </summary>
    public bool IncludeBodies { get; init; }

    /// <summary>Whether to keep each user's DOM at each step. The default is true.</summary>
    public bool IncludeDom { get; init; } = true;

    /// <summary>Whether to keep pictures of each user's screen. The default is true.</summary>
    public bool IncludePictures { get; init; } = true;

    /// <summary>Whether to keep the lines of code around each step. The default is true.</summary>
    public bool IncludeSource { get; init; } = true;

    /// <summary>
    /// Whether to write the trace as plain text too, in a file beside it with the extension <c>.txt</c>.
    /// </summary>
    public bool WriteTranscript { get; init; }
}
