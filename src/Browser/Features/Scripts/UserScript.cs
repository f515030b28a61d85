using System.Globalization;
using System.Text.RegularExpressions;

namespace Fluent.Browser.Features;

/// <summary>The forms that a user's script may take, and the values that it gives back.</summary>
internal static partial class UserScript
{
    /// <summary>
    /// The functions that the script could be, to try in turn: only the browser can tell an expression from a body, and
    /// one that does not compile has not run. An expression that gives a function is called with the arguments.
    /// </summary>
    public static IEnumerable<string> AsFunctions(string script)
    {
        if (!StartsAsStatement().IsMatch(script))
        {
            var expression = script.AsSpan().TrimEnd().TrimEnd(';');
            const string CallIfFunction = "(found, args) => typeof found === 'function' ? found(...args) : found";
            yield return $"async function () {{ return ({CallIfFunction})((\n{expression}\n), arguments); }}";
        }

        yield return $"async function () {{\n{script}\n}}";
    }

    /// <summary>
    /// Turns a script's result into null, bool, long, double, string, a list, a dictionary or an element.
    /// </summary>
    public static object? ReadValue(JsonElement json, Func<string, object> element) =>
        json.ValueKind switch
        {
            JsonValueKind.String => json.GetString(),
            JsonValueKind.True or JsonValueKind.False => json.GetBoolean(),
            JsonValueKind.Number => json.TryGetInt64(out var whole) ? whole : (object)json.GetDouble(),
            JsonValueKind.Array => json.EnumerateArray().Select(item => ReadValue(item, element)).ToList(),
            JsonValueKind.Object when json.Find("$element") is { ValueKind: JsonValueKind.String } node => element(
                node.GetString()!
            ),
            JsonValueKind.Object when json.Find("$number") is { ValueKind: JsonValueKind.String } number =>
                double.Parse(number.GetString()!, CultureInfo.InvariantCulture),
            JsonValueKind.Object => json.EnumerateObject()
                .DistinctBy(field => field.Name)
                .ToDictionary(field => field.Name, field => ReadValue(field.Value, element)),
            _ => null,
        };

    [GeneratedRegex(@"\A\s*(return|const|let|var|if|for|while|try|throw|switch|do)(?![\w$])")]
    private static partial Regex StartsAsStatement();
}
