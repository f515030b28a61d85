using System.Globalization;
using System.Numerics;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;

namespace Fluent.Browser.Features;

/// <summary>
/// Writes a script's arguments as JavaScript, which has numbers that JSON lacks: NaN, Infinity and BigInts.
/// </summary>
internal static partial class ScriptArguments
{
    private const long LargestExactInteger = (1L << 53) - 1;

    // Such a number waits in the JSON as a string with this prefix, which no user's text can have.
    private static readonly string Prefix = Guid.NewGuid().ToString("N");
    private static readonly Regex Placeholder = new($"\"{Prefix}([^\"]*)\"");

    public static IEnumerable<JsonConverter> Converters =>
        [
            new Number<double>(double.IsFinite, ""),
            new Number<float>(float.IsFinite, ""),
            new Number<Half>(Half.IsFinite, ""),
            new Number<long>(value => value is >= -LargestExactInteger and <= LargestExactInteger, "n"),
            new Number<ulong>(value => value <= LargestExactInteger, "n"),
            new Number<Int128>(value => value >= -LargestExactInteger && value <= LargestExactInteger, "n"),
            new Number<UInt128>(value => value <= LargestExactInteger, "n"),
            new Number<BigInteger>(_ => false, "n"),
        ];

    /// <param name="arguments">An array that was serialized with <see cref="Converters"/>.</param>
    public static string ToSource(JsonNode? arguments) =>
        PrototypeKey().Replace(Placeholder.Replace(Json.ToText(arguments), "$1"), "[$0]");

    // In a literal, this key would set the object's prototype.
    [GeneratedRegex("(?<=[{,])\"__proto__\"(?=:)")]
    private static partial Regex PrototypeKey();

    private sealed class Number<T>(Func<T, bool> fitsJson, string suffix) : JsonConverter<T>
        where T : IFormattable
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException("Arguments are only written.");

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
        {
            var text = value.ToString(null, CultureInfo.InvariantCulture);
            if (fitsJson(value))
            {
                writer.WriteRawValue(text);
            }
            else
            {
                writer.WriteStringValue($"{Prefix}{text}{suffix}");
            }
        }
    }
}
