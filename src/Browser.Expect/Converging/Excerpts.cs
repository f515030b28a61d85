namespace Fluent.Browser.Expect;

/// <summary>Cuts long texts down to the places where they part, so that no two that differ look alike.</summary>
internal sealed class Excerpts
{
    private const int LongestWhole = 120;
    private const int Before = 30;
    private const int After = 50;

    private readonly IReadOnlyList<string> _texts;
    private readonly int[] _partings;

    public Excerpts(IReadOnlyList<string> texts)
    {
        _texts = texts;

        // In sorted order, each text is next to the one that it shares the longest start with.
        var sorted = texts.Order(StringComparer.Ordinal).ToList();
        _partings =
        [
            .. sorted.Zip(sorted.Skip(1), (first, next) => first.AsSpan().CommonPrefixLength(next)).Distinct().Order(),
        ];
    }

    /// <summary>Says where the texts were cut, or is null if they are shown whole or do not differ.</summary>
    public string? Remark =>
        AreShort || _partings.Length == 0
            ? null
            : $"They first differ after {_partings[0]} characters as shown, of {string.Join(" and ", _texts.Select(text => text.Length))}.";

    private bool AreShort => _texts.All(text => text.Length <= LongestWhole);

    public string this[int index] => AreShort ? _texts[index] : Cut(_texts[index]);

    private static int OnCharacter(string text, int position)
    {
        position = Math.Clamp(position, 0, text.Length);
        return position < text.Length && char.IsLowSurrogate(text[position]) ? Math.Max(0, position - 1) : position;
    }

    private string Cut(string text)
    {
        var excerpt = "";
        var shownUntil = 0;
        foreach (var parting in _partings.DefaultIfEmpty(Before).Where(parting => parting - Before < text.Length))
        {
            var start = Math.Max(shownUntil, OnCharacter(text, parting - Before));
            excerpt += start > shownUntil ? "…" : "";
            shownUntil = OnCharacter(text, parting + After);
            excerpt += text[start..shownUntil];
        }

        return shownUntil < text.Length ? $"{excerpt}…" : excerpt;
    }
}
