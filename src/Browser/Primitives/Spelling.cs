namespace Fluent.Browser.Primitives;

/// <summary>Finds the name that a user most likely meant.</summary>
internal static class Spelling
{
    public static string? Nearest(string wanted, IEnumerable<string> known) =>
        known.MinBy(name =>
            Distance(wanted, name) - (name.Contains(wanted, StringComparison.OrdinalIgnoreCase) ? name.Length : 0)
        );

    /// <summary>A sentence with a leading space, or nothing when no names are known.</summary>
    public static string Suggest(string wanted, IEnumerable<string> known) =>
        Nearest(wanted, known) is { } nearest ? $" Did you mean \"{nearest}\"?" : "";

    /// <summary>
    /// The number of insertions, deletions, changes and swaps of neighbours between two names, ignoring letter case.
    /// </summary>
    public static int Distance(string first, string second)
    {
        var a = first.ToUpperInvariant();
        var b = second.ToUpperInvariant();
        var costs = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                costs[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(costs[i - 1, j], costs[i, j - 1]) + 1,
                            costs[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    costs[i, j] = Math.Min(costs[i, j], costs[i - 2, j - 2] + 1);
                }
            }
        }

        return costs[a.Length, b.Length];
    }
}
