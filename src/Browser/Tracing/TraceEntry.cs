using System.Text.Json.Serialization;

namespace Fluent.Browser.Tracing;

/// <summary>Something that happened to one user. Viewer/model.js reads it.</summary>
/// <param name="Start">In milliseconds since the trace began.</param>
internal sealed record TraceEntry(TraceKind Kind, int Lane, double Start)
{
    public double? End { get; init; }

    public int? Id { get; init; }

    /// <summary>The id of the command that called this one, or of the request that this answers.</summary>
    public int? Parent { get; init; }

    /// <summary>One line, for lists.</summary>
    public string? Title { get; init; }

    public string? Detail { get; init; }

    public bool Failed { get; init; }

    /// <summary>For a command: the next picture shows what it left on the screen.</summary>
    public bool IsPictured { get; init; }

    /// <summary>A JPEG or a PNG, or null for a picture that is the same as the one before.</summary>
    public byte[]? Picture { get; init; }

    public TraceEntry MapTexts(Func<string, string> map) =>
        this with
        {
            Title = Title is null ? null : map(Title),
            Detail = Detail is null ? null : map(Detail),
        };
}

internal enum TraceKind
{
    Command,
    Console,
    Error,
    Dialog,
    Request,
    Response,
    Socket,
    Picture,
}

internal sealed record TraceHeader(
    string Title,
    DateTimeOffset Started,
    double Duration,
    IReadOnlyList<TraceUser> Users
);

/// <param name="Notes">What this user's lane lacks, and why.</param>
internal sealed record TraceUser(string Name, string Browser, IReadOnlyList<string> Notes);

/// <summary>The default encoder escapes <c>&lt;</c>, so this JSON is safe inside a script element.</summary>
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    UseStringEnumConverter = true
)]
[JsonSerializable(typeof(TraceEntry))]
[JsonSerializable(typeof(TraceHeader))]
internal sealed partial class TraceJson : JsonSerializerContext;
