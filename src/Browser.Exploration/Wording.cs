using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Fluent.Browser.Exploration;

/// <summary>How texts and times are put into messages and plans.</summary>
internal static class Wording
{
    /// <summary>As a JSON string, in which only what must be is escaped.</summary>
    public static string Quote(string text) =>
        $"\"{JsonEncodedText.Encode(Whole(text), JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    public static string QuoteAll(IEnumerable<string> texts) =>
        string.Join(", ", texts.Select(Quote).DefaultIfEmpty("none"));

    /// <summary>Such as "ann, bob and cy".</summary>
    public static string Enumerate(IReadOnlyList<string> names) =>
        names.Count < 2 ? string.Concat(names) : $"{string.Join(", ", names.SkipLast(1))} and {names[^1]}";

    public static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    public static string Seconds(TimeSpan time) =>
        string.Create(CultureInfo.InvariantCulture, $"{time.TotalSeconds:0.#} s");

    public static string Indent(string lines) => lines.ReplaceLineEndings("\n  ");

    /// <summary>Half a surrogate pair cannot be encoded.</summary>
    private static string Whole(string text) => string.Concat(text.EnumerateRunes());
}
