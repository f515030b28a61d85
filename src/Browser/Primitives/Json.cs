using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json.Serialization;

namespace Fluent.Browser.Primitives;

/// <summary>Reading and writing the JSON that passes to and from a browser.</summary>
internal static class Json
{
    /// <summary>How deeply a message may nest.</summary>
    public const int MaxDepth = 512;

    private static readonly JsonWriterOptions WriterOptions = new()
    {
        // Protocol messages are never embedded in HTML.
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        MaxDepth = MaxDepth,
    };

    /// <summary>For JSON of an application's, which is read into a user's types.</summary>
    public static JsonSerializerOptions ForUsers =>
        field ??= new(JsonSerializerDefaults.Web)
        {
            IncludeFields = true,
            Converters = { new JsonStringEnumConverter() },
        };

    public static ReadOnlyMemory<byte> Write<TState>(TState state, Action<Utf8JsonWriter, TState> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer, WriterOptions))
        {
            write(writer, state);
        }

        return buffer.WrittenMemory;
    }

    public static string ToText(JsonNode? node) =>
        node is null
            ? "null"
            : Encoding.UTF8.GetString(Write(node, static (writer, value) => value.WriteTo(writer)).Span);

    /// <summary>The text as a JSON string, which is also a JavaScript string literal.</summary>
    public static string Quote(string text) => ToText(JsonValue.Create(text));

    public static JsonElement Parse(string json) => Parse(Encoding.UTF8.GetBytes(json));

    /// <summary>
    /// Parses a message, first turning half surrogate pairs into U+FFFD in place: pages hold them, and .NET refuses to
    /// read them.
    /// </summary>
    public static JsonElement Parse(Span<byte> json)
    {
        ReplaceLoneSurrogates(json);
        return JsonElement.Parse(json, new JsonDocumentOptions { MaxDepth = MaxDepth });
    }

    public static JsonArray ToArray(IEnumerable<string> items) => [.. items.Select(item => (JsonNode)item)];

    /// <summary>Drops the fields that are null, for protocols that want an optional one absent.</summary>
    public static JsonObject WithoutNulls(this JsonObject fields)
    {
        foreach (var (name, _) in fields.Where(field => field.Value is null).ToList())
        {
            fields.Remove(name);
        }

        return fields;
    }

    /// <summary>The property, or null where it is absent or null.</summary>
    public static JsonElement? Find(this JsonElement element, string name) =>
        element.ValueKind == JsonValueKind.Object
        && element.TryGetProperty(name, out var value)
        && value.ValueKind != JsonValueKind.Null
            ? value
            : null;

    public static string Text(this JsonElement element, string name) => element.GetProperty(name).GetString()!;

    public static string? TextOrNull(this JsonElement element, string name) => element.Find(name)?.GetString();

    public static double Number(this JsonElement element, string name) => element.GetProperty(name).GetDouble();

    public static bool IsTrue(this JsonElement element, string name) =>
        element.Find(name)?.ValueKind == JsonValueKind.True;

    private static void ReplaceLoneSurrogates(Span<byte> json)
    {
        const int EscapeLength = 6;
        while (json.IndexOf((byte)'\\') is >= 0 and var start && start + 2 <= json.Length)
        {
            json = json[start..];
            var unit = EscapedUnit(json);
            if (char.IsHighSurrogate(unit) && char.IsLowSurrogate(EscapedUnit(json[EscapeLength..])))
            {
                json = json[(2 * EscapeLength)..];
                continue;
            }

            if (char.IsSurrogate(unit))
            {
                @"\ufffd"u8.CopyTo(json);
            }

            json = json[2..];
        }

        static char EscapedUnit(ReadOnlySpan<byte> text) =>
            text is [(byte)'\\', (byte)'u', _, _, _, _, ..]
            && ushort.TryParse(
                text[2..EscapeLength],
                System.Globalization.NumberStyles.AllowHexSpecifier,
                null,
                out var unit
            )
                ? (char)unit
                : '\0';
    }
}
