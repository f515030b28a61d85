using System.Globalization;
using System.Text.RegularExpressions;

namespace Fluent.Browser.Inspecting;

/// <summary>Reads the little of C# that a chain is written in, from left to right. It runs nothing.</summary>
internal sealed partial class CodeReader(string code)
{
    private int _position;

    public bool IsAtEnd => Rest.IsEmpty;

    public bool IsAtText => Rest is ['"', ..] or ['@', '"', ..];

    private ReadOnlySpan<char> Rest => code.AsSpan(_position).TrimStart();

    /// <summary>Passes a sign or a word, if it comes next.</summary>
    public bool Skip(string token)
    {
        var isNext = Rest.StartsWith(token, StringComparison.Ordinal);
        if (isNext)
        {
            _position = code.Length - Rest.Length + token.Length;
        }

        return isNext;
    }

    public void Expect(string token)
    {
        if (!Skip(token))
        {
            throw Unexpected($"\"{token}\"");
        }
    }

    public string Word() => Take(WordToken(), "a name").Value;

    public int Number() => int.Parse(Take(NumberToken(), "a number").Value, CultureInfo.InvariantCulture);

    public string Text()
    {
        if (Rest is ['@', ..])
        {
            return Take(VerbatimToken(), "a string").Groups[1].Value.Replace("\"\"", "\"", StringComparison.Ordinal);
        }

        return Escape().Replace(Take(StringToken(), "a whole string in double quotes").Groups[1].Value, Unescape);
    }

    /// <summary>Reads <c>/pattern/</c>, as errors and steps show a regular expression.</summary>
    public Regex? ShownPattern()
    {
        if (Rest is not ['/', ..])
        {
            return null;
        }

        var parts = Take(PatternToken(), "a whole /pattern/").Groups;
        return new Regex(parts[1].Value, parts[2].Length > 0 ? RegexOptions.IgnoreCase : RegexOptions.None);
    }

    public SelectorSyntaxException Unexpected(string wanted) =>
        new(IsAtEnd ? $"The chain ends where {wanted} should follow." : $"Expected {wanted} at: {Rest}");

    private static string Unescape(Match escape) =>
        escape.Value[1] switch
        {
            'u' when escape.Length > 2 =>
                $"{(char)int.Parse(escape.ValueSpan[2..], NumberStyles.HexNumber, CultureInfo.InvariantCulture)}",
            '"' or '\'' or '\\' => escape.Value[1..],
            '0' => "\0",
            'b' => "\b",
            'f' => "\f",
            'n' => "\n",
            'r' => "\r",
            't' => "\t",
            _ => throw new SelectorSyntaxException(
                $"{escape.Value} is no escape in a C# string. For a backslash, write two."
            ),
        };

    private Match Take(Regex token, string wanted)
    {
        var match = token.Match(code, code.Length - Rest.Length);
        _position = match.Success ? match.Index + match.Length : throw Unexpected(wanted);
        return match;
    }

    [GeneratedRegex(@"\G[A-Za-z_]\w*")]
    private static partial Regex WordToken();

    [GeneratedRegex(@"\G[0-9]{1,9}")]
    private static partial Regex NumberToken();

    [GeneratedRegex(@"\G""((?:[^""\\]|\\.)*)""")]
    private static partial Regex StringToken();

    [GeneratedRegex(@"\G@""((?:[^""]|"""")*)""")]
    private static partial Regex VerbatimToken();

    [GeneratedRegex(@"\G/(.*?)/(i?)(?=\s*[,)])")]
    private static partial Regex PatternToken();

    [GeneratedRegex(@"\\(?:u[0-9A-Fa-f]{4}|.)")]
    private static partial Regex Escape();
}
