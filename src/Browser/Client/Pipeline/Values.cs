using System.Globalization;
using System.Numerics;
using System.Reflection;
using System.Text.Json.Serialization;

namespace Fluent.Browser.Client;

/// <summary>
/// Converts arguments and results where their static type is lost: calls by name, overwrites and scripts.
/// </summary>
internal static class Values
{
    // Options cache their metadata, so they are shared, and the elements of the conversion in progress are kept beside
    // them.
    [ThreadStatic]
    private static List<IElement>? t_elements;

    /// <summary>How users' objects become JSON and back: camelCase, and read in any letter case.</summary>
    public static JsonSerializerOptions Options =>
        field ??= new(JsonSerializerDefaults.Web)
        {
            MaxDepth = Json.MaxDepth,
            NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
            IncludeFields = true,
            Converters =
            {
                new ElementConverterFactory(),
                new SecretConverter(),
                new BigIntegerConverter(),
                new JsonStringEnumConverter(),
            },
        };

    private static JsonSerializerOptions ScriptOptions => field ??= ForScripts();

    public static T ResultAs<T>(string command, object? result) =>
        result is T typed ? typed
        : TryConvert(result, typeof(T), out var converted, out var problem) ? (T)converted!
        : throw new BrowserException(
            $"{command} gave {(result is null ? "null" : $"a {NameOf(result.GetType())}")}, "
                + $"which cannot be read as {NameOf(typeof(T))}.",
            problem
        );

    /// <summary>Tries a cast, an implicit conversion, and then a round trip through JSON.</summary>
    public static bool TryConvert(object? value, Type type, out object? converted, out Exception? problem)
    {
        converted = value;
        problem = null;
        if (value is null || type.IsInstanceOfType(value))
        {
            return value is not null || !type.IsValueType || Nullable.GetUnderlyingType(type) is not null;
        }

        if (
            type.GetMethod(
                "op_Implicit",
                BindingFlags.Public | BindingFlags.Static | BindingFlags.ExactBinding,
                [value.GetType()]
            )
                is { } conversion
            && conversion.ReturnType == type
        )
        {
            converted = conversion.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [value], null);
            return true;
        }

        // A secret must not quietly become a plain string.
        if (value is Secret or Delegate)
        {
            return false;
        }

        try
        {
            var json = ToJson(value, out var elements);
            t_elements = elements;
            converted = JsonSerializer.Deserialize(json, type, Options);
            return true;
        }
        catch (Exception error) when (error is JsonException or NotSupportedException or InvalidOperationException)
        {
            problem = error;
            return false;
        }
        finally
        {
            t_elements = null;
        }
    }

    /// <summary>
    /// Serializes a value, with <c>{"$element": n}</c> for the nth of <paramref name="elements"/>. Secrets are
    /// revealed.
    /// </summary>
    public static JsonNode? ToJson(object? value, out List<IElement> elements) => ToJson(value, Options, out elements);

    /// <summary>Like <see cref="ToJson(object?, out List{IElement})"/>, for <see cref="ScriptArguments"/>.</summary>
    public static JsonNode ToScriptArguments(IReadOnlyList<object?> arguments, out List<IElement> elements) =>
        ToJson(arguments, ScriptOptions, out elements)!;

    public static string NameOf(Type type) =>
        Nullable.GetUnderlyingType(type) is { } underlying ? $"{NameOf(underlying)}?"
        : type.IsGenericType
            ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GetGenericArguments().Select(NameOf))}>"
        : type.Name;

    private static JsonNode? ToJson(object? value, JsonSerializerOptions options, out List<IElement> elements)
    {
        t_elements = elements = [];
        try
        {
            return JsonSerializer.SerializeToNode(value, options);
        }
        finally
        {
            t_elements = null;
        }
    }

    private static JsonSerializerOptions ForScripts()
    {
        var options = new JsonSerializerOptions(Options);
        foreach (var converter in ScriptArguments.Converters)
        {
            options.Converters.Insert(0, converter);
        }

        return options;
    }

    private sealed class BigIntegerConverter : JsonConverter<BigInteger>
    {
        public override BigInteger Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            BigInteger.TryParse(
                JsonElement.ParseValue(ref reader).GetRawText(),
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out var value
            )
                ? value
                : throw new JsonException("The value is not a whole number.");

        public override void Write(Utf8JsonWriter writer, BigInteger value, JsonSerializerOptions options) =>
            writer.WriteRawValue(value.ToString(CultureInfo.InvariantCulture));
    }

    private sealed class ElementConverterFactory : JsonConverterFactory
    {
        public override bool CanConvert(Type typeToConvert) => typeof(IElement).IsAssignableFrom(typeToConvert);

        public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
            (JsonConverter)Activator.CreateInstance(typeof(ElementConverter<>).MakeGenericType(typeToConvert))!;
    }

    private sealed class ElementConverter<T> : JsonConverter<T>
        where T : IElement
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            JsonElement.ParseValue(ref reader).Find("$element") is { } index
                ? (T)t_elements![index.GetInt32()]
                : throw new JsonException("The value is not an element.");

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
        {
            var elements = t_elements ?? throw new NotSupportedException("An element cannot be written as JSON.");
            writer.WriteStartObject();
            writer.WriteNumber("$element", elements.Count);
            writer.WriteEndObject();
            elements.Add(value);
        }
    }

    private sealed class SecretConverter : JsonConverter<Secret>
    {
        public override Secret Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            new(reader.GetString()!);

        public override void Write(Utf8JsonWriter writer, Secret value, JsonSerializerOptions options)
        {
            CommandCall.Current?.Target.Session.Secrets.Add(value);
            writer.WriteStringValue(value.Reveal());
        }
    }
}
