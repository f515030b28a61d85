using DiffPlex;

namespace Fluent.Browser.Expect;

/// <summary>Shows where two long texts, or two lists, differ.</summary>
internal static class Diffs
{
    private const int Context = 3;
    private const int MostPieces = 5000;

    /// <summary>One line, with <c>[-missing-]</c> and <c>{+unexpected+}</c> words.</summary>
    public static string OfWords(string expected, string actual) =>
        "Diff: "
        + string.Join(
            ' ',
            Pieces(expected.Split(' '), actual.Split(' '))
                .Select(piece =>
                    piece.Mark switch
                    {
                        '-' => $"[-{string.Join(' ', piece.Items)}-]",
                        '+' => $"{{+{string.Join(' ', piece.Items)}+}}",
                        _ => string.Join(' ', piece.Items),
                    }
                )
        );

    /// <summary>A line for each item, marked <c>-</c> if it is missing and <c>+</c> if it is unexpected.</summary>
    public static string OfLines(IReadOnlyList<string> expected, IReadOnlyList<string> actual) =>
        string.Join(
            '\n',
            Pieces(expected, actual)
                .SelectMany(piece => piece.Items.Select(item => $"{piece.Mark} {item}"))
                .Prepend("Diff (- missing, + unexpected):")
        );

    private static IEnumerable<(char Mark, string[] Items)> Pieces(
        IReadOnlyList<string> expected,
        IReadOnlyList<string> actual
    )
    {
        var oldText = string.Join('\n', expected.Take(MostPieces));
        var newText = string.Join('\n', actual.Take(MostPieces));
        var diff = Differ.Instance.CreateLineDiffs(oldText, newText, ignoreWhitespace: false);
        var (old, now) = (LinesOf(oldText), LinesOf(newText));
        var pieces = new List<(char Mark, string[] Items)>();
        var position = 0;
        foreach (var block in diff.DiffBlocks)
        {
            pieces.Add((' ', Abridge(old[position..block.DeleteStartA], position == 0 ? 0 : Context, Context)));
            position = block.DeleteStartA + block.DeleteCountA;
            pieces.Add(('-', Abridge(old[block.DeleteStartA..position], 20, 20)));
            pieces.Add(('+', Abridge(now[block.InsertStartB..(block.InsertStartB + block.InsertCountB)], 20, 20)));
        }

        return pieces
            .Append((Mark: ' ', Items: Abridge(old[position..], Context, 0)))
            .Where(piece => piece.Items.Length > 0)
            .Take(100);
    }

    /// <summary>
    /// As DiffPlex splits it. Its own lists have another type in later versions, which a user's project may have.
    /// </summary>
    private static string[] LinesOf(string text) =>
        text.Length == 0 ? [] : text.Split(["\r\n", "\r", "\n"], StringSplitOptions.None);

    private static string[] Abridge(string[] items, int head, int tail) =>
        items.Length <= head + tail + 1 ? items : [.. items[..head], "…", .. items[^tail..]];
}
