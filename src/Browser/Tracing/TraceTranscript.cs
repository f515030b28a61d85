using System.Globalization;

namespace Fluent.Browser.Tracing;

/// <summary>Writes a trace as plain text: a line for each step as it ended, and the detail of failures.</summary>
internal static class TraceTranscript
{
    private const int LongestLine = 300;
    private const int MostLinesOfDetail = 20;

    public static string PathBeside(string trace) =>
        trace.EndsWith(".txt", StringComparison.OrdinalIgnoreCase)
            ? $"{trace}.txt"
            : Path.ChangeExtension(trace, "txt");

    public static Task WriteAsync(string trace, TraceHeader header, IEnumerable<TraceEntry> entries) =>
        AtomicFile.WriteAsync(
            PathBeside(trace),
            async file =>
            {
                using var writer = new StreamWriter(file, leaveOpen: true);
                foreach (var line in LinesOf(header, entries))
                {
                    await writer.WriteLineAsync(Plain(line)).ConfigureAwait(false);
                }
            },
            ownerOnly: false
        );

    private static IEnumerable<string> LinesOf(TraceHeader header, IEnumerable<TraceEntry> entries)
    {
        yield return header.Outcome is null ? header.Title : $"{header.Title}: {header.Outcome}";
        var width = header.Users.Max(user => user.Name.Length);
        var indent = new string(' ', width + 16);
        foreach (var entry in entries.Where(entry => entry is { Title: not null, Kind: not TraceKind.Request }))
        {
            var name = header.Users.ElementAtOrDefault(entry.Lane)?.Name ?? "";
            var seconds = (entry.End ?? entry.Start) / 1000;
            var mark = entry.Failed ? '!' : ' ';
            yield return string.Create(
                CultureInfo.InvariantCulture,
                $"{seconds, 8:0.000} s {mark} {name.PadRight(width)} {Describe(entry)}"
            );
            foreach (var line in DetailOf(entry))
            {
                yield return indent + line;
            }
        }
    }

    private static string Describe(TraceEntry entry)
    {
        var length = entry.End is { } end ? $" ({Length(end - entry.Start)})" : "";
        var source = entry.Source is { } site ? $" at {Path.GetFileName(site.File)}:{site.Line}" : "";
        var lead = entry.Kind == TraceKind.Body ? "The body of " : "";
        return $"{lead}{TraceTexts.Shorten(entry.Title!, LongestLine)}{length}{source}";
    }

    private static IEnumerable<string> DetailOf(TraceEntry entry)
    {
        var waits = (entry.Waits ?? []).Select(wait =>
            $"For {Length((wait.End ?? wait.Start) - wait.Start)} the element {wait.Reason}."
        );
        var hasTellingDetail = entry is { Failed: true, Kind: not TraceKind.Response } or { Kind: TraceKind.Body };
        var detail = hasTellingDetail ? entry.Detail?.ReplaceLineEndings("\n") ?? "" : "";
        return waits
            .Concat(detail.Split('\n', StringSplitOptions.RemoveEmptyEntries).Take(MostLinesOfDetail))
            .Select(line => TraceTexts.Shorten(line, LongestLine));
    }

    private static string Length(double milliseconds) => Deadline.Describe(TimeSpan.FromMilliseconds(milliseconds));

    /// <summary>Without the control characters by which a page's text could steer a terminal.</summary>
    private static string Plain(string line) => string.Concat(line.Select(unit => char.IsControl(unit) ? ' ' : unit));
}
