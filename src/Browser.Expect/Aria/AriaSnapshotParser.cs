using System.Text.RegularExpressions;

namespace Fluent.Browser.Expect.Aria;

/// <summary>Reads the subset of YAML in which ARIA snapshots are written.</summary>
internal static partial class AriaSnapshotParser
{
    private const int DeepestNesting = 200;
    private static readonly string[] KnownStates = ["checked", "disabled", "expanded", "level", "pressed", "selected"];

    /// <exception cref="ArgumentException">It is not well-formed.</exception>
    public static List<AriaNode> Parse(string snapshot)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(snapshot);
        var roots = new List<AriaNode>();
        var open = new Stack<(int Indent, AriaNode Node)>();
        foreach (
            var (index, line) in snapshot
                .TrimStart('\uFEFF')
                .ReplaceLineEndings("\n")
                .Split('\n')
                .Index()
                .Where(line => line.Item.Trim() is not ("" or ['#', ..]))
        )
        {
            try
            {
                var indent = line.Length - line.TrimStart().Length;
                var node = ParseLine(line.Trim());
                while (open.TryPeek(out var above) && above.Indent >= indent)
                {
                    open.Pop();
                }

                var siblings =
                    !open.TryPeek(out var parent) ? roots
                    : parent.Node.IsLeaf || open.Count >= DeepestNesting
                        ? throw new FormatException("it cannot be nested there")
                    : parent.Node.Children;
                siblings.Add(node);
                open.Push((indent, node));
            }
            catch (Exception error)
                when (error is FormatException or JsonException or ArgumentException or InvalidOperationException)
            {
                throw new ArgumentException(
                    $"Line {index + 1} of the ARIA snapshot, {Json.Quote(line.Trim())}, is not valid: "
                        + $"{error.Message.TrimEnd('.')}.",
                    nameof(snapshot),
                    error
                );
            }
        }

        return roots.Count > 0
            ? roots
            : throw new ArgumentException("The ARIA snapshot has no nodes.", nameof(snapshot));
    }

    private static AriaNode ParseLine(string line)
    {
        // YAML puts a whole key in single quotes when its name has a colon in it.
        line = QuotedKey()
            .Replace(line, key => $"- {key.Groups[1].Value.Replace("''", "'", StringComparison.Ordinal)}");
        var match = Line().Match(line) is { Success: true } found
            ? found
            : throw new FormatException("expected - role \"name\" [state]: text");
        var role = match.Groups["role"].Value switch
        {
            "image" => "img",
            "directory" => "list",
            var other => other,
        };
        var text = match.Groups["text"].Value.Trim();
        if (role is "text" or ['/', ..])
        {
            return role is "text" or "/url" or "/children"
                ? Named(role, text)
                : throw new FormatException($"there is no property {role}");
        }

        var states = match
            .Groups["state"]
            .Captures.Select(state => state.Value.Split('=', 2))
            .ToDictionary(
                state =>
                    KnownStates.Contains(state[0])
                        ? state[0]
                        : throw new FormatException(
                            $"there is no state \"{state[0]}\".{Spelling.Suggest(state[0], KnownStates)}"
                        ),
                state => state.ElementAtOrDefault(1) ?? "true"
            );
        return Named(role, match.Groups["name"] is { Success: true } name ? name.Value : null) with
        {
            States = states,
            Children = text.Length > 0 ? [Named("text", text)] : [],
        };
    }

    private static AriaNode Named(string role, string? written)
    {
        var node = new AriaNode(role, null, new Dictionary<string, string>(), []);
        return written switch
        {
            ['/', _, .., '/'] => node with { Name = written[1..^1], Pattern = new Regex(written[1..^1]) },
            ['"', .., '"'] => node with { Name = Json.Parse(written).GetString() },
            ['\'', .., '\''] => node with { Name = written[1..^1].Replace("''", "'", StringComparison.Ordinal) },
            _ => node with { Name = written },
        };
    }

    [GeneratedRegex(@"\A-\s+'((?:[^']|'')*)'(?=:|\z)")]
    private static partial Regex QuotedKey();

    // A slash ends a pattern, unless it is escaped or in brackets.
    [GeneratedRegex(
        """
            \A-\s+(?<role>/?[a-z-]+)
            (?:\s+(?<name>"(?:\\.|[^"\\])*"|/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\\[])+/))?
            (?:\s*\[(?<state>[^\]]+)\])*
            (?::(?<text>\s.*)?)?\z
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Line();
}
