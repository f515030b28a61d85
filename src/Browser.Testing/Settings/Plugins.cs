using System.Reflection;
using System.Text.Json.Serialization;

namespace Fluent.Browser.Testing;

/// <summary>
/// Builds the services and reporters that the settings list: each is a name, or an object with <c>type</c> and
/// <c>options</c>.
/// </summary>
internal static class Plugins
{
    private static readonly string[] EntryKeys = ["type", "options"];

    private static readonly JsonSerializerOptions OptionsFormat = new(JsonSerializerOptions.Web)
    {
        AllowTrailingCommas = true,
        ReadCommentHandling = JsonCommentHandling.Skip,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        Converters = { new JsonStringEnumConverter(), new DurationConverter() },
    };

    public static IReadOnlyList<T> Create<T>(
        string value,
        Assembly assembly,
        IReadOnlyDictionary<string, Func<T>> builtIn
    )
        where T : class => [.. SettingValues.Items(value).Select(entry => Create(entry, assembly, builtIn))];

    private static T Create<T>(JsonElement entry, Assembly assembly, IReadOnlyDictionary<string, Func<T>> builtIn)
        where T : class
    {
        var fields = SettingValues.FieldsOf(entry, EntryKeys, "An entry has no key");
        var name = (entry.ValueKind == JsonValueKind.String ? entry : fields.GetValueOrDefault("type"))
            .ToString()
            .Trim();
        JsonElement? options =
            fields.TryGetValue("options", out var given) && given.ValueKind != JsonValueKind.Null ? given : null;
        if (name.Length == 0)
        {
            throw new FormatException("Each entry must be a name, or an object with \"type\" and \"options\".");
        }

        if (builtIn.TryGetValue(name, out var create))
        {
            return options is null ? create() : throw new FormatException($"\"{name}\" takes no options.");
        }

        var known = builtIn.Keys.Concat(PluginTypes.In<T>(assembly).Select(type => type.FullName!));
        return (T)Construct(
            PluginTypes.Find<T>(name, assembly)
                ?? throw new FormatException(
                    $"\"{name}\" names no {typeof(T).Name}. "
                        + "One in another assembly is written \"Namespace.Type, "
                        + $"Assembly\".{Spelling.Suggest(name, known)}"
                ),
            options
        );
    }

    private static object Construct(Type type, JsonElement? options)
    {
        var constructor = type.GetConstructors()
            .Where(candidate =>
                candidate.GetParameters().Length == 1 || (options is null && candidate.GetParameters().Length == 0)
            )
            .MinBy(candidate => candidate.GetParameters().Length)
            ?? throw new FormatException(
                $"{type} needs a public constructor that takes {(options is null ? "nothing, or " : "")}one "
                    + "object of options."
            );
        object?[] arguments =
        [
            .. constructor
                .GetParameters()
                .Select(parameter => ReadOptions(options ?? SettingValues.Json("{}"), parameter.ParameterType, type)),
        ];
        try
        {
            return constructor.Invoke(arguments);
        }
        catch (TargetInvocationException error)
        {
            throw new FormatException(
                $"{type} could not be created: {error.InnerException!.Message}",
                error.InnerException
            );
        }
    }

    private static object? ReadOptions(JsonElement options, Type optionsType, Type owner)
    {
        try
        {
            if (OptionsFormat.GetTypeInfo(optionsType).Properties is [_, ..] properties)
            {
                SettingValues.FieldsOf(
                    options,
                    [.. properties.Select(property => property.Name)],
                    $"{owner} has no option"
                );
            }

            return options.Deserialize(optionsType, OptionsFormat);
        }
        catch (Exception error) when (error is JsonException or NotSupportedException)
        {
            throw new FormatException($"The options of {owner} cannot be read: {error.Message}", error);
        }
    }

    private sealed class DurationConverter : JsonConverter<TimeSpan>
    {
        public override TimeSpan Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            SettingValues.Duration(JsonElement.ParseValue(ref reader).ToString());

        public override void Write(Utf8JsonWriter writer, TimeSpan value, JsonSerializerOptions options) =>
            writer.WriteStringValue(Deadline.Describe(value));
    }
}
