using Fluent.Browser.Tracing;

namespace Fluent.Browser.Testing;

/// <summary>Collects what could explain a failure of one attempt, and words it for the framework's result.</summary>
internal sealed class TestEvidence(TestScope scope)
{
    private const int MostServerLines = 30;
    private const int LongestServerLine = 500;

    private readonly GrowingList<PageProblems> _pages = new();
    private readonly Queue<string> _serverLines = new();

    private BrowserSettings Settings => scope.Test.Settings;

    /// <exception cref="SettingsException">The settings ask for what the session cannot do.</exception>
    public void Watch(IBrowser browser, string? user)
    {
        var session = BrowserTarget.Of(browser).Session;
        var page = _pages.Add(new PageProblems(user, session));
        session.Subscribe<PictureMismatch>(mismatch => AttachAsync(mismatch, user), removable: false);
        if (Settings.ReportPageProblems)
        {
            page.WatchForAll();
        }

        try
        {
            if (Settings.FailOnPageError)
            {
                page.WatchForErrors();
            }
        }
        catch (UnsupportedCommandException error)
        {
            throw new SettingsException($"failOnPageError is set, and cannot be kept. {error.Message}");
        }
    }

    /// <summary>Takes a line that the <c>webServer</c> has printed.</summary>
    public void AddServerLine(string line)
    {
        var masked = ReportText.Clean(line);
        scope.Traces.AddLog("web server", masked, isError: false);
        if (StackText.IsNoise(masked) || string.IsNullOrWhiteSpace(masked))
        {
            return;
        }

        lock (_serverLines)
        {
            _serverLines.Enqueue(TraceTexts.Shorten(masked, LongestServerLine));
            if (_serverLines.Count > MostServerLines)
            {
                _serverLines.Dequeue();
            }
        }
    }

    /// <returns>What fails the test under <see cref="BrowserSettings.FailOnPageError"/>, or null.</returns>
    public async Task<Exception?> CheckPageErrorsAsync()
    {
        if (!Settings.FailOnPageError)
        {
            return null;
        }

        await Task.WhenAll(_pages.Snapshot.Select(page => page.CatchUpAsync())).ConfigureAwait(false);
        if (_pages.Snapshot.FirstOrDefault(page => page.FirstError is not null) is not { FirstError: { } error } page)
        {
            return null;
        }

        var subject = page.User is null ? "The page" : $"The page of {page.User}";
        var stack = Settings.ReportPageProblems ? "" : $"\n{Terminal.Indent(error.Stack, 2)}".TrimEnd();
        return new PageErrorException($"{subject} threw an error that nothing caught: {error.Message}{stack}");
    }

    /// <returns>What went wrong in the browsers and the server, and then the test's notes, or null.</returns>
    public async Task<string?> DescribeCausesAsync()
    {
        var pages = await Task.WhenAll(
                _pages.Snapshot.OrderBy(page => page.User, StringComparer.Ordinal).Select(page => page.DescribeAsync())
            )
            .ConfigureAwait(false);
        return Paragraphs([.. pages, DescribeServer(), scope.Notes.Describe()]);
    }

    /// <summary>All that follows a failure's message: its causes, and where to see more.</summary>
    public string WithPointers(string? causes)
    {
        var run = scope.Run.Report.Settings;
        string?[] pointers =
        [
            .. _pages.Snapshot.Select(page => page.DescribeBlindness()).Distinct(),
            .. scope.Traces.Files.Select(file => $"{file.Name}: {file.Path}"),
            Settings.Trace == TraceMode.Off ? "For a trace of each step, set \"trace\" to \"onFailure\"." : null,
            run.Reporters.OfType<HtmlReporter>().Any() ? $"Report: {HtmlReporter.PathFor(run)}" : null,
        ];
        return Paragraphs([causes, scope.Output.Warnings.Describe(), string.Join('\n', pointers.OfType<string>())])
            ?? "";
    }

    private static string? Paragraphs(IEnumerable<string?> texts) =>
        string.Join("\n\n", texts.Where(text => !string.IsNullOrEmpty(text))) is { Length: > 0 } all
            ? Terminal.Plain(all)
            : null;

    private string? DescribeServer()
    {
        lock (_serverLines)
        {
            return _serverLines.Count == 0
                ? null
                : "The web server's last lines during this test, which other tests may have caused:\n"
                    + Terminal.Indent(ReportText.Clean(string.Join('\n', _serverLines)), 2);
        }
    }

    /// <summary>Copies, since the next run replaces the files, and a CI job keeps only the results.</summary>
    private Task AttachAsync(PictureMismatch mismatch, string? user) =>
        scope.Output.TryAsync("Attaching a mismatch", async () =>
        {
            var subject = Path.GetFileName(mismatch.Baseline) + (user is null ? "" : $" for {user}");
            (string Role, string? Path)[] pictures =
            [
                ("Baseline", mismatch.Baseline),
                ("Actual", mismatch.Actual),
                ("Difference", mismatch.Difference),
            ];
            foreach (var (role, path) in pictures.Where(picture => picture.Path is not null))
            {
                var png = await File.ReadAllBytesAsync(path!).ConfigureAwait(false);
                await scope
                    .Output.SaveScreenshotAsync(AttachmentKind.File, $"{role}: {subject}", png)
                    .ConfigureAwait(false);
            }
        });
}
