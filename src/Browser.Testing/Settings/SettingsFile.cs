using System.Text;
using Microsoft.Extensions.Configuration;

namespace Fluent.Browser.Testing;

/// <summary>
/// Reads <c>browsersettings.json</c>. Objects and lists stay JSON, since the stock provider would lose their types and
/// split capabilities' names at the colon.
/// </summary>
internal sealed class SettingsFile(string folder) : ConfigurationProvider, ISettingsSource
{
    private const string Name = "browsersettings.json";

    private readonly string? _path = Directory
        .EnumerateFiles(folder, Name, new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive })
        .Max(StringComparer.Ordinal);

    public string Origin => _path ?? Name;

    public string Spell(string key) => key;

    public override void Load()
    {
        if (_path is null || ReadText(_path) is var text && string.IsNullOrWhiteSpace(text))
        {
            return;
        }

        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var property in Parse(text).EnumerateObject())
        {
            if (!seen.Add(property.Name))
            {
                throw new SettingsException($"{Origin}: \"{property.Name}\" is set twice.");
            }

            if (
                property.Value.ValueKind != JsonValueKind.Null
                && !property.Name.Equals("$schema", StringComparison.OrdinalIgnoreCase)
            )
            {
                // A colon would start a section, and hide the rest of the key from the check for unknown ones.
                Data[property.Name.Trim().Replace(':', '.')] = property.Value.ToString();
            }
        }
    }

    private static string ReadText(string path)
    {
        var bytes = File.ReadAllBytes(path);

        // JSON starts with ASCII, so a zero shows UTF-16 that has no byte-order mark.
        var unmarked = bytes switch
        {
            [0, not 0, ..] => Encoding.BigEndianUnicode,
            [not 0, 0, ..] => Encoding.Unicode,
            _ => new UTF8Encoding(false, throwOnInvalidBytes: true),
        };
        try
        {
            using var reader = new StreamReader(
                new MemoryStream(bytes),
                unmarked,
                detectEncodingFromByteOrderMarks: true
            );
            return reader.ReadToEnd().TrimStart('\uFEFF');
        }
        catch (DecoderFallbackException error)
        {
            throw new SettingsException($"{path} is neither UTF-8 nor UTF-16. Save it as UTF-8.", error);
        }
    }

    private JsonElement Parse(string text)
    {
        try
        {
            return SettingValues.Json(text) is { ValueKind: JsonValueKind.Object } root
                ? root
                : throw new SettingsException($"{Origin} must hold one JSON object.");
        }
        catch (JsonException error)
        {
            var place = error.LineNumber is { } line ? $" at line {line + 1}" : "";
            throw new SettingsException(
                $"{Origin} is not valid JSON{place}: {error.Message.Split(" LineNumber:")[0]}",
                error
            );
        }
    }
}
