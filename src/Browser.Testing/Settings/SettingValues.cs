using System.Globalization;
using System.Text.RegularExpressions;

namespace Fluent.Browser.Testing;

/// <summary>Reads each kind of value. A bad one is a <see cref="FormatException"/> that says what would do.</summary>
internal static partial class SettingValues
{
    private static readonly JsonDocumentOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    private static readonly Dictionary<string, double> MillisecondsPer = new(StringComparer.OrdinalIgnoreCase)
    {
        ["ms"] = 1,
        ["s"] = 1000,
        ["m"] = 60_000,
        ["h"] = 3_600_000,
    };

    public static JsonElement Json(string value)
    {
        var json = JsonElement.Parse(value, Lenient);
        try
        {
            // The parser leaves escapes alone, so a bad one would fail later, wherever its text is first read.
            using var nowhere = new Utf8JsonWriter(Stream.Null);
            json.WriteTo(nowhere);
            return json;
        }
        catch (InvalidOperationException error)
        {
            throw new JsonException("A \\u escape in it is only half of a character.", error);
        }
    }

    public static Dictionary<string, T> NamesOf<T>()
        where T : struct, Enum =>
        Enum.GetValues<T>().ToDictionary(choice => JsonNamingPolicy.CamelCase.ConvertName(choice.ToString()));

    public static T OneOf<T>(string value, IReadOnlyDictionary<string, T> choices) =>
        choices.Keys.FirstOrDefault(name => name.Equals(value, StringComparison.OrdinalIgnoreCase)) is { } match
            ? choices[match]
            : throw new FormatException(
                $"\"{value}\" is not one of {string.Join(", ", choices.Keys)}.{Spelling.Suggest(value, choices.Keys)}"
            );

    public static bool Flag(string value) =>
        value is "1" or "0"
            ? value == "1"
            : OneOf(value, new Dictionary<string, bool> { ["true"] = true, ["false"] = false });

    public static int Number(string value, int least) =>
        decimal.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && decimal.IsInteger(number)
        && number >= least
        && number <= int.MaxValue
            ? (int)number
            : throw new FormatException($"\"{value}\" is not a whole number of {least} or more.");

    public static TimeSpan Duration(string value)
    {
        if (value.Equals("none", StringComparison.OrdinalIgnoreCase))
        {
            return Timeout.InfiniteTimeSpan;
        }

        var parts = AmountAndUnit().Match(value);
        var amount = parts.Groups[1].Value;
        var unit = parts.Groups[2].Value;
        if (MillisecondsPer.TryGetValue(unit, out var milliseconds))
        {
            var total = double.Parse(amount, CultureInfo.InvariantCulture) * milliseconds;
            return total <= TimeSpan.FromDays(365).TotalMilliseconds
                ? TimeSpan.FromMilliseconds(total)
                : throw new FormatException($"\"{value}\" is more than a year. Write \"none\" for no limit.");
        }

        var meansMilliseconds = unit.Length == 0 || unit.StartsWith("mil", StringComparison.OrdinalIgnoreCase);
        var meantUnit = meansMilliseconds ? "ms" : Spelling.Nearest(unit[..1], MillisecondsPer.Keys.Reverse());
        var nearest = parts.Success ? $" Did you mean \"{amount}{meantUnit}\"?" : "";
        throw new FormatException($"\"{value}\" is not a time such as \"500ms\", \"5s\", \"2m\" or \"none\".{nearest}");
    }

    /// <summary>The message leaves the value out, since it may hold a password.</summary>
    public static Uri Url(string value, params string[] schemes) =>
        Uri.TryCreate(value, UriKind.Absolute, out var url)
        && schemes.Contains(url.Scheme)
        && value.StartsWith(url.Scheme, StringComparison.OrdinalIgnoreCase)
            ? url
            : throw new FormatException(
                $"It must be a URL that starts with {string.Join(" or ", schemes.Select(scheme => $"{scheme}://"))}."
            );

    public static Shard ShardOf(string value) =>
        value.Split('/') is [var first, var second]
        && int.TryParse(first, CultureInfo.InvariantCulture, out var number)
        && int.TryParse(second, CultureInfo.InvariantCulture, out var count)
        && number >= 1
        && number <= count
            ? new Shard(number, count)
            : throw new FormatException($"\"{value}\" is not a part such as \"2/4\", counted from 1.");

    public static string FileName(string value) =>
        value is not ("" or "." or "..") && !value.AsSpan().ContainsAny('/', '\\', '\0')
            ? value
            : throw new FormatException($"\"{value}\" is not a file's name. Put the folder in resultsDir.");

    /// <summary>A JSON list, one JSON object, or names between commas as a variable holds them.</summary>
    public static IReadOnlyList<JsonElement> Items(string value) =>
        value switch
        {
            ['[', ..] => [.. Json(value).EnumerateArray()],
            ['{', ..] => [Json(value)],
            _ =>
            [
                .. value
                    .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
                    .Select(name => JsonSerializer.SerializeToElement(name)),
            ],
        };

    /// <summary>The fields of an object, by names in any letter case. Any other value has none.</summary>
    /// <param name="complaint">Starts the message about a field that is not known.</param>
    public static Dictionary<string, JsonElement> FieldsOf(JsonElement value, string[] known, string complaint)
    {
        var fields =
            value.ValueKind == JsonValueKind.Object
                ? value
                    .EnumerateObject()
                    .ToDictionary(field => field.Name, field => field.Value, StringComparer.OrdinalIgnoreCase)
                : [];
        return fields.Keys.Except(known, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown
            ? throw new FormatException($"{complaint} \"{unknown}\".{Spelling.Suggest(unknown, known)}")
            : fields;
    }

    public static OrderedDictionary<string, Capabilities?> Users(string value)
    {
        var members = value.StartsWith('{')
            ? Json(value)
                .EnumerateObject()
                .Select(user =>
                    (
                        user.Name,
                        user.Value.ValueKind == JsonValueKind.Null
                            ? null
                            : Capabilities.FromJson(user.Value.GetRawText())
                    )
                )
            : Items(value)
                .Select(name => (name.ValueKind == JsonValueKind.String ? name.ToString() : "", (Capabilities?)null));
        var users = new OrderedDictionary<string, Capabilities?>();
        foreach (var (name, capabilities) in members)
        {
            if (string.IsNullOrWhiteSpace(name) || !users.TryAdd(name, capabilities))
            {
                throw new FormatException(
                    "It must be a list of different names, or an object with capabilities for each name."
                );
            }
        }

        return users;
    }

    [GeneratedRegex(@"^([0-9]{1,9}(?:\.[0-9]+)?)\s*([A-Za-z]*)$")]
    private static partial Regex AmountAndUnit();
}
