using System.Security.Cryptography;
using System.Text;

namespace Fluent.Browser.Testing;

/// <summary>Writes <c>report.html</c>: one page with its screenshots inside, which loads nothing.</summary>
internal sealed class HtmlReporter : BrowserReporter
{
    public override Task OnCompleteAsync(RunReport run, CancellationToken cancellationToken) =>
        ReportFiles.WriteAsync(run, "report.html", Page(run).ToString());

    private static Markup Page(RunReport run)
    {
        var script = Resource("report.js");
        var tests = run.Tests.OrderBy(test =>
            test.State == TestState.Failed ? 0
            : test.IsFlaky ? 1
            : 2
        );
        var scriptHash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)));
        var policy = Markup.Of($"default-src 'none'; img-src data:; style-src 'unsafe-inline'");
        var cancellation = run.IsCancelled ? ". The run was cancelled." : "";
        var errors = run.Errors.Select(raised =>
            Markup.Of($"<pre class=\"error\">{raised.Source} failed: {raised.Error}</pre>\n")
        );
        return $"""
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width">
            <meta http-equiv="Content-Security-Policy" content="{policy}; script-src 'sha256-{scriptHash}'">
            <title>{run.Name}</title>
            <style>{Markup.Trusted(Resource("report.css"))}</style>
            <header>
            <h1>{run.Name}</h1>
            <p id="totals">{Tally.Of(run.Tests)} in {Deadline.Describe(run.Duration)}{cancellation}</p>
            <input id="search" type="search" aria-label="Filter by name or error" placeholder="Filter by name or error">
            <select id="state" aria-label="State">
            <option value="">All</option><option value="fail">Failing</option><option value="flaky">Flaky</option>
            <option value="pass">Passing</option><option value="pending">Pending</option>
            </select>
            </header>
            <main>
            {errors}{tests.Select(test => Test(run, test))}<p id="none" hidden>No test matches.</p>
            </main>
            <script type="module">{Markup.Trusted(script)}</script>
            </html>

            """;
    }

    private static Markup Test(RunReport run, TestReport test)
    {
        var state = JsonReporter.NameOf(test.State);
        var open = test.State == TestState.Failed ? " open" : "";
        var duration = Deadline.Describe(test.Duration);
        var attempts = test.Attempts.Reverse().Select(attempt => Attempt(run, attempt));
        return $"""
            <details class="test {state}{(test.IsFlaky ? " flaky" : "")}"{open}>
            <summary><span class="state">{(test.IsFlaky ? "flaky" : state)}</span>
            <span class="title">{test.Title}</span>
            <span class="about">{test.Suite.FullName} · {test.Suite.Worker.Capabilities} · {duration}</span></summary>
            {Block("argument", test.Argument)}{attempts}</details>

            """;
    }

    private static Markup Attempt(RunReport run, AttemptReport attempt)
    {
        var heading =
            attempt.Owner.Attempts.Count > 1
                ? Markup.Of($"<h2>Attempt {attempt.Number}: {JsonReporter.NameOf(attempt.State)}</h2>")
                : null;
        var files = attempt
            .WithHooks.SelectMany(part => part.Attachments)
            .Where(file => File.Exists(file.Path))
            .Select(file => file.IsScreenshot ? Picture(file) : Link(run, file));
        var output = Block("output", string.Join('\n', OutputLines.WithHooks(attempt)));
        return $"""
            <section>{heading}{Block("reason", attempt.SkipReason)}{Block("error", attempt.Error?.ToString())}{output}
            <div class="files">{files}</div></section>

            """;
    }

    private static Markup? Block(string kind, string? text) =>
        string.IsNullOrEmpty(text) ? null : Markup.Of($"<pre class=\"{kind}\">{text}</pre>");

    private static Markup Picture(ReportAttachment file)
    {
        var source = Markup.Trusted("data:image/png;base64," + Convert.ToBase64String(File.ReadAllBytes(file.Path)));
        return $"<figure><img alt=\"{file.Name}\" src=\"{source}\"><figcaption>{file.Name}</figcaption></figure>";
    }

    // Relative, so that the folder can be moved.
    private static Markup Link(RunReport run, ReportAttachment file) =>
        $"<a href=\"{Path.GetRelativePath(run.Settings.ResultsDir, file.Path).Replace('\\', '/')}\">{file.Name}</a>";

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(HtmlReporter).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
