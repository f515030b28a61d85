using System.Text;
using Fluent.Browser.Mobile.Optimizer;

namespace Fluent.Browser.Mobile;

/// <summary>What a <see cref="SelectorOptimizer"/> has found.</summary>
public sealed class SelectorReport
{
    private SelectorReport(IReadOnlyList<SelectorFinding> findings) => Findings = findings;

    /// <summary>
    /// The XPaths, with the one that cost the most time first. One that needs different selectors in different places
    /// is there for each.
    /// </summary>
    public IReadOnlyList<SelectorFinding> Findings { get; }

    /// <summary>Gives the report as plain text.</summary>
    public override string ToString()
    {
        var total = TimeSpan.FromTicks(Findings.Sum(finding => finding.TotalTime.Ticks));
        var text = new StringBuilder($"{Findings.Count} XPath selector(s) took {Deadline.Describe(total)}.\n");
        foreach (var finding in Findings)
        {
            text.Append('\n').Append(Json.Quote(finding.XPath)).Append('\n');
            Line(
                "Cost",
                $"{Deadline.Describe(finding.TotalTime)} in {finding.Lookups} look-up(s), "
                    + $"{Deadline.Describe(finding.TotalTime / finding.Lookups)} each"
            );
            Line(
                "Write",
                finding.SelectorTime is { } time ? $"{finding.Replacement}, which took {Deadline.Describe(time)}" : null
            );
            Line("Note", finding.Note);
            finding.Tests.ToList().ForEach(test => Line("Test", test));
            finding.CallSites.ToList().ForEach(site => Line("At", site));
        }

        return text.ToString();

        // What an app or a test's name holds must not pass for a line of the report.
        void Line(string title, string? value) =>
            text.Append(value is null ? "" : $"  {title}: {value.ReplaceLineEndings(" ")}\n");
    }

    internal static SelectorReport Of(IEnumerable<KeyValuePair<XPathUse, Tally>> tallies) =>
        new([
            .. tallies
                .GroupBy(entry =>
                    (entry.Key.XPath, entry.Key.IsList, entry.Value.Verdict.Selector, entry.Value.Verdict.Note)
                )
                .Select(uses => new SelectorFinding
                {
                    XPath = uses.Key.XPath,
                    Lookups = uses.Sum(use => use.Value.Lookups),
                    TotalTime = TimeSpan.FromTicks(uses.Sum(use => use.Value.Time.Ticks)),
                    Selector = uses.Key.Selector,
                    SelectorTime = uses.Key.Selector is null
                        ? null
                        : TimeSpan.FromTicks((long)uses.Average(use => use.Value.Verdict.Duration.Ticks)),
                    Replacement = uses.Key.Selector is { } selector
                        ? $"{(uses.Key.IsList ? "FindAll" : "Find")}({Json.Quote(selector)})"
                        : null,
                    Note = uses.Key.Note,
                    Tests = [.. uses.SelectMany(use => use.Value.Tests).Distinct()],
                    CallSites = [.. uses.Select(use => use.Key.CallSite).OfType<string>().Distinct()],
                })
                .OrderByDescending(finding => finding.TotalTime),
        ]);
}
