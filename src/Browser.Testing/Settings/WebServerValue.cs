using static Fluent.Browser.Testing.SettingValues;

namespace Fluent.Browser.Testing;

/// <summary>Reads the object under <c>webServer</c>.</summary>
internal static class WebServerValue
{
    private static readonly string[] Keys =
    [
        "command",
        "url",
        "reuseExisting",
        "workingDirectory",
        "environment",
        "timeout",
    ];

    /// <exception cref="FormatException">A key is missing or unknown, or its value is bad.</exception>
    public static WebServerSettings Read(string value)
    {
        if (!value.StartsWith('{'))
        {
            throw new FormatException("It must be an object with \"command\" and \"url\".");
        }

        var fields = FieldsOf(Json(value), Keys, "It has no key");
        var server = new WebServerSettings(
            Required("command", Text),
            Required("url", url => Url(Text(url), "http", "https"))
        );
        return server with
        {
            ReuseExisting = Optional("reuseExisting", flag => Flag($"{flag}".Trim()), server.ReuseExisting),
            WorkingDirectory = Optional("workingDirectory", Text, server.WorkingDirectory),
            Environment = Optional("environment", Variables, server.Environment),
            Timeout = Optional("timeout", time => Duration($"{time}".Trim()), server.Timeout),
        };

        T Required<T>(string key, Func<JsonElement, T> read)
            where T : class => Optional<T?>(key, read, null) ?? throw new FormatException($"It needs \"{key}\".");

        T Optional<T>(string key, Func<JsonElement, T> read, T fallback)
        {
            try
            {
                var isSet = fields.TryGetValue(key, out var field) && field.ValueKind != JsonValueKind.Null;
                return isSet ? read(field) : fallback;
            }
            catch (FormatException error)
            {
                throw new FormatException($"In \"{key}\": {error.Message}", error);
            }
        }
    }

    private static string Text(JsonElement value) =>
        value.ValueKind == JsonValueKind.String && value.GetString()!.Trim() is [_, ..] text
            ? text
            : throw new FormatException("It must be text that is not blank.");

    private static Dictionary<string, string?> Variables(JsonElement value)
    {
        if (value.ValueKind != JsonValueKind.Object)
        {
            throw new FormatException("It must be an object with a value for each variable.");
        }

        var variables = new Dictionary<string, string?>();
        foreach (var variable in value.EnumerateObject())
        {
            if (!variables.TryAdd(variable.Name, ValueOf(variable)))
            {
                throw new FormatException($"\"{variable.Name}\" is set twice.");
            }
        }

        return variables;
    }

    private static string? ValueOf(JsonProperty variable) =>
        variable.Value.ValueKind switch
        {
            JsonValueKind.String or JsonValueKind.Null => variable.Value.GetString(),
            JsonValueKind.Object or JsonValueKind.Array => throw new FormatException(
                $"\"{variable.Name}\" must be text, a number, true, false or null."
            ),
            _ => variable.Value.GetRawText(),
        };
}
