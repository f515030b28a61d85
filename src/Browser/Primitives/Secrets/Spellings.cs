using System.Text;
using System.Text.RegularExpressions;

namespace Fluent.Browser.Primitives;

/// <summary>The ways in which JSON, URLs and markup may write a text.</summary>
internal static class Spellings
{
    // A URL inside a URL has each percent sign encoded again.
    private const string Percent = "%(?:25)*";

    // JSON inside JSON has each backslash escaped again, and JSON inside a URL has it encoded.
    private const string Backslash = $@"(?:\\|{Percent}5[Cc])";
    private const string AnyWhiteSpace =
        $@"(?:\s|\+|{Percent}(?:20|2[Bb]|0[9AaDd])|{Percent}C2{Percent}A0|{Backslash}+[nrt])+";

    /// <summary>
    /// Each encoder escapes its own choice of characters, so each character may come in any of its forms, and white
    /// space in any amount.
    /// </summary>
    public static Regex Of(string value)
    {
        var words = value.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

        // The page script shortens a long text between two words, and ends it with an ellipsis.
        var patterns = words
            .Select(word => string.Concat(word.EnumerateRunes().Select(FormsOf)))
            .Select((forms, index) => index == 0 ? forms : $"(?:{AnyWhiteSpace}{forms}|(?=…))");
        return new Regex(words.Length == 0 ? Regex.Escape(value) : string.Concat(patterns));
    }

    private static string FormsOf(Rune character)
    {
        var text = character.ToString();
        var inUrl = string.Concat(Encoding.UTF8.GetBytes(text).Select(unit => $"{Percent}{unit:X2}"));
        var inJson = string.Concat(text.Select(unit => $"{Backslash}{{1,4}}u{(int)unit:X4}"));
        var inMarkup = text switch
        {
            "&" => "&amp;|",
            "<" => "&lt;|",
            ">" => "&gt;|",
            "\"" => "&quot;|",
            "'" => "&apos;|",
            _ => "",
        };
        var encoded = $"(?i:{inMarkup}&#0*{character.Value};|&#x0*{character.Value:X};|{inUrl}|{inJson})";
        var escape = text is "\"" or "\\" or "/" or "'" ? $"{Backslash}{{0,7}}" : "";
        return $"{escape}(?:{encoded}|{Regex.Escape(text)})";
    }
}
