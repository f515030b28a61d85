using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;

namespace Fluent.Browser.Engine;

/// <summary>
/// A .NET regular expression, rewritten so that JavaScript finds it in the same texts. The two differ in what classes
/// and letter case mean, so .NET is asked which characters each part matches, and those are listed. The texts are one
/// line, since their white space has been normalized.
/// </summary>
internal sealed partial class PagePattern
{
    private static readonly Lazy<string> EveryCharacter = new(() =>
        string.Create(char.MaxValue + 1, 0, static (all, _) =>
        {
            for (var i = 0; i < all.Length; i++)
            {
                all[i] = (char)i;
            }
        })
    );

    private readonly string _written;
    private readonly string _parameterName;
    private readonly Stack<RegexOptions> _outerOptions = new();
    private RegexOptions _options;
    private int _position;

    /// <exception cref="ArgumentException">It uses what JavaScript would read in another way.</exception>
    public PagePattern(Regex pattern, [CallerArgumentExpression(nameof(pattern))] string parameterName = "")
    {
        ArgumentNullException.ThrowIfNull(pattern, parameterName);
        _written = pattern.ToString();
        _parameterName = parameterName;
        _options = pattern.Options & ~(RegexOptions.Compiled | RegexOptions.NonBacktracking | RegexOptions.RightToLeft);
        var source = new StringBuilder();
        while (_position < _written.Length)
        {
            source.Append(TranslateNext());
        }

        Source = source.ToString();
        Description = $"/{_written}/{(pattern.Options.HasFlag(RegexOptions.IgnoreCase) ? "i" : "")}";
    }

    /// <summary>For <c>new RegExp(source)</c>, with no flags.</summary>
    public string Source { get; }

    private string Description { get; }

    public override string ToString() => Description;

    private static bool IsValid(string pattern)
    {
        try
        {
            _ = new Regex(pattern);
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    private static RegexOptions OptionsOf(string letters) =>
        (letters.Contains('i', StringComparison.OrdinalIgnoreCase) ? RegexOptions.IgnoreCase : 0)
        | (letters.Contains('x', StringComparison.OrdinalIgnoreCase) ? RegexOptions.IgnorePatternWhitespace : 0);

    private string TranslateNext()
    {
        if (
            Take(Comment()) is not null
            || (_options.HasFlag(RegexOptions.IgnorePatternWhitespace) && Take(Blank()) is not null)
        )
        {
            return "";
        }

        if (Take(GroupStart()) is { } group)
        {
            return Open(group);
        }

        if (Take(Unsupported()) is { } unsupported)
        {
            throw new ArgumentException(
                $"The page cannot evaluate /{_written}/ as .NET would, because of \"{unsupported.Value}\". "
                    + "A selector's pattern may have no back-reference, atomic, balancing or conditional group, and no \\G.",
                _parameterName
            );
        }

        if (Take(Structure()) is { Value: var structure })
        {
            _options = structure == ")" ? _outerOptions.Pop() : _options;
            return Translate(structure);
        }

        return CharactersOf(_written[_position] == '[' ? TakeClass() : Take(Atom())!.Value);
    }

    private string Open(Match group)
    {
        var onlySetsOptions = group.Value.EndsWith(')');
        if (!onlySetsOptions)
        {
            _outerOptions.Push(_options);
        }

        _options = (_options | OptionsOf(group.Groups["on"].Value)) & ~OptionsOf(group.Groups["off"].Value);
        return onlySetsOptions ? ""
            : group.Groups["look"].Success ? group.Value
            : "(?:";
    }

    private string Translate(string structure)
    {
        if (structure is not (@"\b" or @"\B"))
        {
            return structure switch
            {
                "^" or @"\A" => "(?:^)",
                "$" or @"\z" or @"\Z" => "(?:$)",
                _ => structure,
            };
        }

        // .NET takes the two joiners for parts of a word here.
        var word = CharactersOf(_options.HasFlag(RegexOptions.ECMAScript) ? @"\w" : @"[\w\u200C\u200D]");
        var boundary = $"(?<={word})(?!{word})|(?<!{word})(?={word})";
        return structure == @"\b" ? $"(?:{boundary})" : $"(?:(?!{boundary}))";
    }

    /// <summary>A class ends at the first bracket with which it is whole.</summary>
    private string TakeClass()
    {
        var end = _position;
        do
        {
            end = _written.IndexOf(']', end + 1);
        } while (!IsValid(_written[_position..(end + 1)]));
        var written = _written[_position..(end + 1)];
        _position = end + 1;
        return written;
    }

    /// <summary>A class of all the characters that one part of the pattern matches.</summary>
    private string CharactersOf(string atom)
    {
        var ranges = new StringBuilder("[");
        foreach (var run in new Regex($"(?:{atom})+", _options).EnumerateMatches(EveryCharacter.Value))
        {
            var first = $@"\u{run.Index:x4}";
            var last = $@"\u{run.Index + run.Length - 1:x4}";
            ranges.Append(first == last ? first : $"{first}-{last}");
        }

        return ranges.Append(']').ToString();
    }

    private Match? Take(Regex token)
    {
        var match = token.Match(_written, _position);
        _position += match.Length;
        return match.Success ? match : null;
    }

    [GeneratedRegex(@"\G\(\?#[^)]*\)")]
    private static partial Regex Comment();

    [GeneratedRegex(@"\G(?:[ \t\n\f\r]+|#.*)")]
    private static partial Regex Blank();

    [GeneratedRegex(@"\G(?:\\[1-9kG<']|\(\?.)")]
    private static partial Regex Unsupported();

    [GeneratedRegex(@"\G\((?:\?(?:(?<look><?[=!])|[<']\w+[>']|(?<on>[A-Za-z]*)(?:-(?<off>[A-Za-z]*))?[:)])|(?!\?))")]
    private static partial Regex GroupStart();

    [GeneratedRegex(@"\G(?:[)|^$*+?]|\{[0-9]+(?:,[0-9]*)?\}|\\[AzZbB])")]
    private static partial Regex Structure();

    [GeneratedRegex(@"\G(?:\\(?:[pP]\{[^}]*\}|u.{4}|x..|c.|0[0-7]{0,2}|.)|.)", RegexOptions.Singleline)]
    private static partial Regex Atom();
}
