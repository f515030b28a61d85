using System.Text;
using System.Text.RegularExpressions;

namespace Fluent.Browser.Features;

/// <summary>Globs for URLs, in which a question mark is only the start of a query.</summary>
internal static class UrlGlob
{
    public static Regex ToRegex(string glob)
    {
        var pattern = ToPattern(glob);

        // Many stars would make a backtracking match take for ever.
        var options = glob.Count(character => character == '*') > 6 ? RegexOptions.NonBacktracking : RegexOptions.None;
        return new Regex($@"\A{pattern}\z", options | RegexOptions.CultureInvariant);
    }

    /// <summary>A regular expression without anchors, which means the same in .NET and in JavaScript.</summary>
    public static string ToPattern(string glob)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(glob);
        var pattern = new StringBuilder(glob.StartsWith('/') ? "[^/]*//[^/]*" : "");
        var depth = 0;
        for (var i = 0; i < glob.Length && depth >= 0; i++)
        {
            var (piece, length) = glob.AsSpan(i) switch
            {
                ['*', '*', ..] => (".*", 2),
                ['*', ..] => ("[^/]*", 1),
                ['{', ..] => ("(?:", 1),
                ['}', ..] => (")", 1),
                [',', ..] when depth > 0 => ("|", 1),
                ['\\', var escaped, ..] => (Regex.Escape($"{escaped}"), 2),
                _ => Literal(glob, i),
            };
            depth += glob[i] switch
            {
                '{' => 1,
                '}' => -1,
                _ => 0,
            };
            pattern.Append(piece);
            i += length - 1;
        }

        return depth == 0
            ? pattern.ToString()
            : throw new ArgumentException(
                $"The braces in the glob \"{glob}\" do not pair up. Write \\{{ and \\}} for the characters themselves.",
                nameof(glob)
            );
    }

    /// <summary>Browsers send spaces and what is not ASCII percent-encoded.</summary>
    private static (string Pattern, int Length) Literal(string glob, int position)
    {
        var text = glob.Substring(position, char.IsSurrogatePair(glob, position) ? 2 : 1);
        return (
            text[0] is > ' ' and < '\x7f'
                ? Regex.Escape(text)
                : $"(?:{Regex.Escape(text)}|{Uri.EscapeDataString(text)})",
            text.Length
        );
    }
}
