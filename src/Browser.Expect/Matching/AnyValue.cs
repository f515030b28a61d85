using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Fluent.Browser.Expect;

/// <summary>Compares and shows values whose type is not known, by their JSON.</summary>
internal static class AnyValue
{
    public static Sample Judge(object? wanted, object? actual) =>
        new(
            wanted switch
            {
                TextMatch text => actual is string given && text.IsMatch(given),
                Regex pattern => actual is string given && ((TextMatch)pattern).IsMatch(given),
                NumberMatch number => actual is long or double && number.IsMatch(Convert.ToDouble(actual, null)),
                _ => JsonNode.DeepEquals(Values.ToJson(wanted, out _), Values.ToJson(actual, out _)),
            },
            Show(actual)
        );

    public static bool IsSet(object value) =>
        value
            .GetType()
            .GetInterfaces()
            .Any(type => type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IReadOnlySet<>));

    public static string Show(object? value)
    {
        try
        {
            return value is TextMatch or NumberMatch or Secret ? $"{value}"
                : value is Regex pattern ? $"{(TextMatch)pattern}"
                : Json.ToText(Values.ToJson(value, out _));
        }
        catch (Exception error) when (error is JsonException or NotSupportedException or InvalidOperationException)
        {
            return $"{value}";
        }
    }
}
