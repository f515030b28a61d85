using System.Text.Json.Serialization;

namespace Fluent.Browser.Tracing;

/// <summary>Something that happened in one lane. Viewer/model.js reads it.</summary>
/// <param name="Lane">The place of a user or a server in the header, or <see cref="NoLane"/>.</param>
/// <param name="Start">In milliseconds since the trace began.</param>
internal sealed record TraceEntry(TraceKind Kind, int Lane, double Start)
{
    public const int NoLane = -1;

    public double? End { get; init; }

    public int? Id { get; init; }

    /// <summary>The id of the command that called this one, or of the request that this belongs to.</summary>
    public int? Parent { get; init; }

    /// <summary>One line, for lists.</summary>
    public string? Title { get; init; }

    public string? Detail { get; init; }

    public bool Failed { get; init; }

    /// <summary>For a command: whether it may change the page, and so outdate earlier steps' screens.</summary>
    public bool? Changes { get; init; }

    /// <summary>For a command: what it shares with the other members' in one call on a group.</summary>
    public int? Group { get; init; }

    public CallSite? Source { get; init; }

    /// <summary>For a command: the id of its snapshot.</summary>
    public int? Snapshot { get; init; }

    /// <summary>For an action: where the pointer went, from the top left corner of its target.</summary>
    public ViewportPoint? Press { get; init; }

    public IReadOnlyList<TraceWait>? Waits { get; init; }

    /// <summary>For a WebSocket message.</summary>
    public bool? IsSent { get; init; }

    /// <summary>A JPEG or a PNG, or null for a picture that is the same as the one before.</summary>
    public byte[]? Picture { get; init; }

    public TraceView? View { get; init; }

    /// <summary>What other entries know an asset by.</summary>
    public string? Key { get; init; }

    /// <summary>A document's tree, an asset, or lines of code. It is masked as it is written.</summary>
    public string? Content { get; init; }

    public TraceEntry MapTexts(Func<string, string> map) =>
        this with
        {
            Title = Title is null ? null : map(Title),
            Detail = Detail is null ? null : map(Detail),
            Waits = Waits?.Select(wait => wait with { Reason = map(wait.Reason) }).ToList(),
            View = View?.MapTexts(map),
        };
}

internal enum TraceKind
{
    Command,
    Console,
    Error,
    Dialog,
    Request,

    /// <summary>The answer to a request, or its failure.</summary>
    Response,
    Body,

    /// <summary>A WebSocket message.</summary>
    Socket,

    /// <summary>A WebSocket opened or closed.</summary>
    Connection,

    /// <summary>A time in which a user's network was cut, slowed or held.</summary>
    Band,

    /// <summary>A line of a server's.</summary>
    Log,

    /// <summary>What failed the test.</summary>
    Failure,
    Picture,
    Snapshot,

    /// <summary>The tree of one frame, which snapshots refer to.</summary>
    Document,

    /// <summary>A style sheet or an image, which documents refer to.</summary>
    Asset,

    /// <summary>The lines around a source line.</summary>
    Code,
}

/// <param name="Reason">Completes the sentence "the element …".</param>
internal sealed record TraceWait(string Reason, double Start, double? End);

/// <summary>One frame of a snapshot. Elements are known by their places in the document's order.</summary>
/// <param name="Document">The id of its tree.</param>
/// <param name="Targets">The elements that the step's chain found.</param>
/// <param name="Frames">By the place of their iframe.</param>
internal sealed record TraceView(
    int Document,
    string Url,
    double Width,
    double Height,
    bool IsDark,
    IReadOnlyList<int> Targets,
    IReadOnlyDictionary<int, TraceView> Frames
)
{
    [JsonIgnore]
    public bool HasTarget => Targets.Count > 0 || Frames.Values.Any(frame => frame.HasTarget);

    public TraceView MapTexts(Func<string, string> map) =>
        this with
        {
            Url = map(Url),
            Frames = Frames.ToDictionary(frame => frame.Key, frame => frame.Value.MapTexts(map)),
        };
}

/// <param name="Outcome">That of the test, or null for a trace that knows of none.</param>
internal sealed record TraceHeader(
    string Title,
    string? Outcome,
    DateTimeOffset Started,
    double Duration,
    string TestIdAttribute,
    IReadOnlyList<TraceUser> Users
)
{
    /// <summary>A trace carries the viewer that reads it. This is for any other program that reads its data.</summary>
    public int FormatVersion { get; } = 1;
}

/// <summary>The owner of a lane.</summary>
/// <param name="Browser">Null for a server.</param>
/// <param name="Notes">What the lane lacks, and why.</param>
internal sealed record TraceUser(string Name, string? Browser, IReadOnlyList<string> Notes);

/// <summary>The default encoder escapes <c>&lt;</c>, so this JSON is safe inside a script element.</summary>
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    UseStringEnumConverter = true
)]
[JsonSerializable(typeof(TraceEntry))]
[JsonSerializable(typeof(TraceHeader))]
internal sealed partial class TraceJson : JsonSerializerContext;
