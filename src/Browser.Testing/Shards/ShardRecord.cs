using System.Text.Json.Serialization;
using Microsoft.Extensions.Logging;

namespace Fluent.Browser.Testing;

/// <summary>
/// One shard's whole results tree, as it is stored so that any report can be made of several. Fields may be added, with
/// a default, and none renamed or removed.
/// </summary>
/// <param name="Id">Tells two runs of one shard from two copies of one run.</param>
/// <param name="Build">The same for shards that ran the same test assembly.</param>
/// <param name="Reporters">The names of the built-in reporters that wrote files.</param>
/// <param name="Errors">Those that belong to no attempt.</param>
internal sealed record ShardRecord(
    int FormatVersion,
    Guid Id,
    string Name,
    Guid? Build,
    int Number,
    int Count,
    IReadOnlyList<string> Reporters,
    string ResultsFile,
    StoredSpan Span,
    bool IsCancelled,
    IReadOnlyList<StoredOutput.Raised> Errors,
    IReadOnlyList<StoredWorker> Workers
)
{
    public const int Format = 1;

    private const int LongestFileName = 200;

    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        MaxDepth = Json.MaxDepth,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false) },
    };

    /// <exception cref="JsonException">It is damaged, or of a later format.</exception>
    public static ShardRecord Parse(byte[] json)
    {
        var document = Json.Parse(json);
        if (document.Find("formatVersion")?.ToString() is { } format && format != $"{Format}")
        {
            throw new JsonException($"It has format {format}, and this version reads format {Format}. Update it.");
        }

        var record = document.Deserialize<ShardRecord>(Options);
        if (record is not { Number: > 0 } || record.Number > record.Count)
        {
            throw new JsonException("It does not say which shard it is.");
        }

        return IsFileName(Path.GetFileName(record.ResultsFile))
            ? record
            : throw new JsonException("Its \"resultsFile\" is no name for a file.");
    }

    public byte[] ToJson() => JsonSerializer.SerializeToUtf8Bytes(this, Options);

    public override string ToString() => $"Shard {Number}/{Count} of {Name}";

    private static bool IsFileName(string name) =>
        name.Trim() is { Length: > 0 and <= LongestFileName } and not ("." or "..") && !name.Any(char.IsControl);
}

internal sealed record StoredSpan(DateTimeOffset Start, DateTimeOffset End);

internal sealed record StoredError(string Type, string Message, string Stack);

internal sealed record StoredWorker(
    string Name,
    string? SourcePath,
    JsonObject Capabilities,
    StoredSpan Span,
    IReadOnlyList<StoredSuite> Suites
);

/// <param name="Parent">The uid of an earlier suite of its worker.</param>
internal sealed record StoredSuite(
    string Uid,
    string Title,
    string FullName,
    string? Parent,
    StoredSpan Span,
    IReadOnlyList<StoredItem> Hooks,
    IReadOnlyList<StoredItem> Tests
);

internal sealed record StoredItem(
    string Uid,
    string Title,
    string? Argument,
    StoredSpan Span,
    IReadOnlyList<StoredAttempt> Attempts
);

/// <param name="Hooks">The uids of the hooks that ran as a part of it.</param>
internal sealed record StoredAttempt(
    StoredSpan Span,
    TestState State,
    StoredError? Error,
    string? SkipReason,
    IReadOnlyList<string> Hooks,
    IReadOnlyList<StoredOutput> Output
);

/// <summary>An <see cref="OutputEvent"/>.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "type")]
[JsonDerivedType(typeof(Command), "command")]
[JsonDerivedType(typeof(Attachment), "attachment")]
[JsonDerivedType(typeof(Log), "log")]
[JsonDerivedType(typeof(Raised), "error")]
[JsonDerivedType(typeof(Custom), "event")]
internal abstract record StoredOutput(DateTimeOffset Time)
{
    /// <param name="Parent">The place of the command that called it, among its attempt's commands.</param>
    public sealed record Command(
        DateTimeOffset Time,
        StoredSpan Span,
        string Name,
        string Text,
        string? User,
        int? Parent,
        string? Result,
        StoredError? Error
    ) : StoredOutput(Time);

    /// <param name="Path">From the results folder, with forward slashes.</param>
    public sealed record Attachment(
        DateTimeOffset Time,
        AttachmentKind Kind,
        string Name,
        string Path,
        string MediaType
    ) : StoredOutput(Time);

    public sealed record Log(DateTimeOffset Time, LogLevel Level, string Message) : StoredOutput(Time);

    public sealed record Raised(DateTimeOffset Time, string Source, StoredError Error) : StoredOutput(Time);

    public sealed record Custom(DateTimeOffset Time, string Name, JsonElement Data) : StoredOutput(Time);
}
