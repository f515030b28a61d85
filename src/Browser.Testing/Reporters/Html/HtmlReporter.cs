using System.Security.Cryptography;
using System.Text;

namespace Fluent.Browser.Testing;

/// <summary>Writes <c>report.html</c>: one page with its screenshots inside, which loads nothing.</summary>
internal sealed class HtmlReporter : BrowserReporter
{
    private const string FileName = "report.html";

    public static string PathFor(BrowserSettings settings) => Path.Combine(settings.ResultsDir, FileName);

    public override Task OnCompleteAsync(RunReport run, CancellationToken cancellationToken) =>
        ReportFiles.WriteAsync(run, FileName, Page(run).ToString());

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

        // The others are shown in their tests.
        var inTests = run.Tests.SelectMany(test => test.Attempts).SelectMany(attempt => attempt.WithHooks).ToHashSet();
        var errors = run.Errors.Where(raised => raised.Attempt is null || !inTests.Contains(raised.Attempt));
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
            <p id="totals">{Tally.Of(run.Tests)} in {Durations.Describe(run.Duration)}{cancellation}</p>
            <div class="controls">
            <input id="search" type="search" autocomplete="off" aria-label="Filter by name or error"
              placeholder="Filter by name or error">
            <select id="state" autocomplete="off" aria-label="State">
            <option value="">All</option><option value="fail">Failing</option><option value="flaky">Flaky</option>
            <option value="pass">Passing</option><option value="pending">Pending</option>
            </select>
            <button id="fold" type="button"></button>
            </div>
            </header>
            <main>
            {errors.Select(Error)}{tests.Select(test => Test(run, test))}<p id="none" hidden>No test matches.</p>
            </main>
            <dialog id="enlarged" aria-label="The picture at full size"></dialog>
            <script type="module">{Markup.Trusted(script)}</script>
            </html>

            """;
    }

    private static Markup Error(ErrorRaised raised) =>
        $"""
            <details class="outside" open><summary><span class="state">error</span>
            {raised.Source} failed <span class="about">{raised.Attempt?.Owner.Title}</span></summary>
            {Block("error", raised.Error.ToString())}</details>

            """;

    private static Markup Test(RunReport run, TestReport test)
    {
        var state = JsonReporter.NameOf(test.State);
        var open = test.State == TestState.Failed ? " open" : "";
        var duration = Durations.Describe(test.Duration);
        var attempts = test.Attempts.Reverse().Select(attempt => Attempt(run, attempt));
        return $"""
            <details id="{test.Uid}" class="test {state}{(test.IsFlaky ? " flaky" : "")}"{open}>
            <summary><span class="state">{(test.IsFlaky ? "flaky" : state)}</span>
            <span class="title">{test.Title}</span>
            <span class="about">{test.Suite.FullName} · {test.Suite.Worker.Capabilities} · {duration}</span>
            <a class="about" href="#test={test.Uid}" aria-label="Link to {test.Title}">link</a></summary>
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
            .Select(file => file.MediaType == "image/png" ? Picture(file) : Link(run, file));
        var lines = OutputLines.EventsWithHooks(attempt).Select(Line).OfType<Markup>().ToList();
        var output = lines.Count == 0 ? null : Markup.Of($"<pre class=\"output\" tabindex=\"0\">{lines}</pre>");
        return $"""
            <section>{heading}{Block("reason", attempt.SkipReason)}{Block("error", attempt.Error?.ToString())}{output}
            <div class="files">{files}</div></section>

            """;
    }

    private static Markup? Line(OutputEvent output)
    {
        var kind = output switch
        {
            TestCommandStarted { Command.Error: not null } => "failed",
            ErrorRaised or LogWritten => "logged",
            _ => "",
        };
        return OutputLines.LineOf(output) is { } line ? Markup.Of($"<div class=\"{kind}\">{line}</div>") : null;
    }

    private static Markup? Block(string kind, string? text) =>
        string.IsNullOrEmpty(text) ? null : Markup.Of($"<pre class=\"{kind}\">{text}</pre>");

    private static Markup Picture(ReportAttachment file)
    {
        var source = Markup.Trusted("data:image/png;base64," + Convert.ToBase64String(File.ReadAllBytes(file.Path)));
        return $"""
            <figure><button type="button"><img alt="{file.Name}" src="{source}"></button>
            <figcaption>{file.Name}</figcaption></figure>
            """;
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
