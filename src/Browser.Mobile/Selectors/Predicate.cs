using System.Text.RegularExpressions;

namespace Fluent.Browser.Mobile.Selectors;

/// <summary>The part of the NSPredicate language that the converter writes: equalities, joined by AND.</summary>
internal sealed partial class Predicate(IReadOnlyList<(string Attribute, string Value)> terms)
{
    private const string Term = """(?<attribute>[a-zA-Z]+) == (?<value>"(?:[^"\\]|\\["\\nrt])*"|[01])""";

    public IReadOnlyList<(string Attribute, string Value)> Terms => terms;

    /// <summary>A predicate that an element's values of some attributes make, or null if it lacks one.</summary>
    public static Predicate? Of(SourceNode node, IEnumerable<string> attributes)
    {
        var terms = attributes.Select(attribute => (Attribute: attribute, Value: Read(node, attribute)!)).ToList();
        return terms.Exists(term => term.Value is null) ? null : new Predicate(terms);
    }

    /// <returns>Null for text that is no such predicate.</returns>
    public static Predicate? Parse(string text)
    {
        if (Syntax().Match(text) is not { Success: true } match)
        {
            return null;
        }

        var terms = match
            .Groups["attribute"]
            .Captures.Zip(match.Groups["value"].Captures, (attribute, value) =>
                (Attribute: attribute.Value, Literal: value.Value)
            )
            .ToList();
        return terms.Exists(term => IsFlag(term.Attribute) == term.Literal.StartsWith('"'))
            ? null
            : new Predicate([.. terms.Select(term => (term.Attribute, Unquote(term.Literal)))]);
    }

    /// <summary>Texts are compared exactly, with their letter case.</summary>
    public bool Matches(SourceNode node)
    {
        for (var i = 0; i < terms.Count; i++)
        {
            if (Read(node, terms[i].Attribute) != terms[i].Value)
            {
                return false;
            }
        }

        return true;
    }

    public override string ToString() =>
        string.Join(
            " AND ",
            terms.Select(term => $"{term.Attribute} == {(IsFlag(term.Attribute) ? term.Value : Quote(term.Value))}")
        );

    /// <summary>These are "true" or "false" in a page source, and 1 or 0 to a predicate.</summary>
    private static bool IsFlag(string attribute) => attribute is "enabled" or "visible" or "accessible";

    private static string? Read(SourceNode node, string attribute) =>
        attribute == "type" ? node.Type
        : IsFlag(attribute)
            ? node[attribute] switch
            {
                "true" => "1",
                "false" => "0",
                _ => null,
            }
        : node[attribute];

    private static string Quote(string text) => $"\"{string.Concat(text.Select(Escape))}\"";

    private static string Escape(char character) =>
        character switch
        {
            '"' => "\\\"",
            '\\' => @"\\",
            '\n' => @"\n",
            '\r' => @"\r",
            '\t' => @"\t",
            _ => $"{character}",
        };

    private static string Unquote(string literal) =>
        literal.StartsWith('"')
            ? Escape()
                .Replace(literal[1..^1], escape => escape.ValueSpan[1] switch
                    {
                        'n' => "\n",
                        'r' => "\r",
                        't' => "\t",
                        var other => $"{other}",
                    })
            : literal;

    [GeneratedRegex($@"\A{Term}(?: AND {Term})*\z")]
    private static partial Regex Syntax();

    [GeneratedRegex(@"\\.")]
    private static partial Regex Escape();
}
