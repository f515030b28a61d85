namespace Fluent.Browser.Exploration;

/// <summary>Says where two views part.</summary>
internal static class Difference
{
    private const int Context = 30;

    public static string Between(View first, View second)
    {
        var row = first.Rows.Zip(second.Rows).TakeWhile(pair => pair.First == pair.Second).Count();
        var (one, other) = (first.Rows.ElementAtOrDefault(row), second.Rows.ElementAtOrDefault(row));
        var parting = one.AsSpan().CommonPrefixLength(other);
        var isOneText = first.Rows.Count == 1 && second.Rows.Count == 1;
        var place = isOneText ? "" : $"in row {row + 1}, ";
        var counts =
            first.Rows.Count == second.Rows.Count ? "" : $" They have {first.Rows.Count} and {second.Rows.Count} rows.";
        return $"{place}{first.User} shows {Excerpt(one, parting)} and {second.User} shows {Excerpt(other, parting)}.{counts}";
    }

    private static string Excerpt(string? text, int around)
    {
        if (text is null)
        {
            return "nothing";
        }

        var start = WordEdge(text, around - Context, -1);
        var end = WordEdge(text, around + Context, 1);
        return $"{(start > 0 ? "…" : "")}{Wording.Quote(text[start..end])}{(end < text.Length ? "…" : "")}";
    }

    /// <summary>A cut inside a word could leave half a secret, which would not be recognised and masked.</summary>
    private static int WordEdge(string text, int position, int direction)
    {
        position = Math.Clamp(position, 0, text.Length);
        while (position > 0 && position < text.Length && IsInWord(text[position]))
        {
            position += direction;
        }

        return position;
    }

    private static bool IsInWord(char character) => character is > ' ' and < '\u007f' || char.IsLowSurrogate(character);
}
