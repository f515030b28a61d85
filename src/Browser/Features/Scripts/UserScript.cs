using System.Globalization;
using System.Numerics;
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
        const string CallIfFunction = "(found, args) => typeof found === 'function' ? found(...args) : found";
        foreach (var expression in StartsAsStatement().IsMatch(script) ? [] : AsExpressions(script))
        {
            yield return $"async function () {{ return ({CallIfFunction})((\n{expression}\n), arguments); }}";
        }

        yield return $"async function () {{\n{script}\n}}";
    }

    /// <summary>
    /// Turns a script's result into null, bool, long, BigInteger, double, string, a list, a dictionary or an element.
    /// </summary>
    public static object? ReadValue(JsonElement json, Func<string, object> element) =>
        json.ValueKind switch
        {
            JsonValueKind.String => json.GetString(),
            JsonValueKind.True or JsonValueKind.False => json.GetBoolean(),
            JsonValueKind.Number => ReadNumber(json),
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

    /// <summary>
    /// The script without a closing semicolon and the comments after it. What looks like those may be inside a string,
    /// so each reading is given.
    /// </summary>
    private static IEnumerable<string> AsExpressions(string script)
    {
        var shortened = ClosingSemicolon().Matches(script).Select(semicolon => script[..semicolon.Index]);
        return script.AsSpan().TrimEnd().EndsWith(';') ? shortened : shortened.Append(script);
    }

    private static object ReadNumber(JsonElement number)
    {
        if (number.TryGetInt64(out var whole))
        {
            return whole;
        }

        var text = number.GetRawText();
        return BigInteger.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var big)
            ? big
            : (object)number.GetDouble();
    }

    [GeneratedRegex(@";(?=(?>[\s;]|//[^\r\n]*|/\*[\s\S]*?\*/)*\z)")]
    private static partial Regex ClosingSemicolon();

    [GeneratedRegex(@"\A\s*(return|const|let|var|if|for|while|try|throw|switch|do)(?![\w$])")]
    private static partial Regex StartsAsStatement();
}
