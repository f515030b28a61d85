using System.Globalization;
using System.Xml;
using System.Xml.Linq;

namespace Fluent.Browser.Testing;

/// <summary>
/// Writes <c>junit.xml</c>, with retries as Maven Surefire writes them, and attachments as Jenkins and GitLab read
/// them.
/// </summary>
/// <param name="project">In a GitLab job, the folder that paths are relative to. Jenkins wants full ones.</param>
internal sealed class JUnitReporter(string? project) : BrowserReporter
{
    public override Task OnCompleteAsync(RunReport run, CancellationToken cancellationToken)
    {
        var suites = run.Workers.SelectMany(worker => worker.Suites).Where(suite => suite.Tests.Count > 0);
        var root = new XElement(
            "testsuites",
            Attribute("name", run.Name),
            Counts(run.Tests),
            Time(run),
            suites.Select(Suite)
        );
        return ReportFiles.WriteAsync(run, "junit.xml", $"{new XDeclaration("1.0", "utf-8", null)}\n{root}\n");
    }

    private XElement Suite(SuiteReport suite) =>
        new(
            "testsuite",
            Attribute("name", suite.FullName),
            Counts(suite.Tests),
            Time(suite),
            Attribute("timestamp", suite.Start.UtcDateTime.ToString("s", CultureInfo.InvariantCulture)),
            new XElement(
                "properties",
                Property("cid", suite.Worker.Id),
                Property("browser", $"{suite.Worker.Capabilities}")
            ),
            suite.Tests.Select(Case)
        );

    private XElement Case(TestReport test)
    {
        // A page's text must not pass for a marker, which would have the CI server publish any file.
        var lines = OutputLines
            .WithHooks(test.LastAttempt)
            .Select(line => line.Replace("[[ATTACHMENT|", "[[ATTACHMENT |", StringComparison.Ordinal));

        // GitLab shows only the first, as the screenshot of the failure.
        var files = test
            .Attempts.Reverse()
            .SelectMany(attempt => attempt.WithHooks)
            .SelectMany(part => part.Attachments)
            .OrderByDescending(file => (file.Kind == AttachmentKind.FailureScreenshot, file.IsScreenshot));
        var output = string.Join('\n', [.. lines, .. files.Select(file => $"[[ATTACHMENT|{Locate(file.Path)}]]")]);
        return new XElement(
            "testcase",
            Attribute("name", test.Title),
            Attribute("classname", test.Suite.FullName),
            Time(test),
            test.Suite.Worker.SourcePath is { } file ? Attribute("file", Locate(file)) : null,
            test.State == TestState.Pending
                ? new XElement("skipped", Attribute("message", test.LastAttempt.SkipReason ?? ""))
                : null,
            test.Error is { } error ? new XElement("failure", Cause(error), Legal($"{error}")) : null,
            test.Attempts.SkipLast(1)
                .Select(attempt => attempt.Error)
                .OfType<ErrorReport>()
                .Select(earlier => new XElement(
                    test.IsFlaky ? "flakyFailure" : "rerunFailure",
                    Cause(earlier),
                    new XElement("stackTrace", Legal($"{earlier}"))
                )),
            output.Length > 0 ? new XElement("system-out", Legal(output)) : null
        );
    }

    private string Locate(string path)
    {
        if (string.IsNullOrEmpty(project) || !Path.IsPathFullyQualified(path))
        {
            return path;
        }

        var relative = Path.GetRelativePath(project, path).Replace(Path.DirectorySeparatorChar, '/');
        return relative.StartsWith("../", StringComparison.Ordinal) || Path.IsPathRooted(relative) ? path : relative;
    }

    private static XAttribute[] Counts(IEnumerable<TestReport> tests)
    {
        var tally = Tally.Of(tests);
        return
        [
            new("tests", tally.Total),
            new("failures", tally.Failing),
            new("errors", 0),
            new("skipped", tally.Pending),
        ];
    }

    private static XAttribute[] Cause(ErrorReport error) =>
        [Attribute("message", error.Message), Attribute("type", error.Type)];

    private static XElement Property(string name, string value) =>
        new("property", Attribute("name", name), Attribute("value", value));

    private static XAttribute Time(ReportNode node) =>
        new("time", node.Duration.TotalSeconds.ToString("0.000", CultureInfo.InvariantCulture));

    private static XAttribute Attribute(string name, string value) => new(name, Legal(value));

    /// <summary>XML has no way to hold most control characters, so they are spelled out.</summary>
    private static string Legal(string text) =>
        string.Concat(
            text.EnumerateRunes()
                .Select(rune =>
                    !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune.ToString() : $"\\u{rune.Value:X4}"
                )
        );
}
