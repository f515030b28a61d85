using System.Net;
using System.Text.RegularExpressions;
using Fluent.Browser.Tracing;

namespace Fluent.Browser.Testing;

/// <summary>The first and the last errors and failed requests of one session.</summary>
internal sealed partial class PageProblems(string? user, Session session)
{
    private const int MostProblems = 15;
    private const int MostLinesOfDetail = 6;
    private const int LongestText = 600;

    private readonly Lock _lock = new();
    private readonly OrderedDictionary<string, Problem> _byTitle = [];
    private int _dropped;
    private bool _isUnreported;

    public string? User => user;

    public PageError? FirstError { get; private set; }

    /// <exception cref="UnsupportedCommandException">The back end reports none.</exception>
    public void WatchForErrors() => session.Watch<PageError>(error => FirstError ??= error);

    public void WatchForAll()
    {
        try
        {
            session.Watch<PageError>(error => Add($"Page error: {error.Message}", () => Task.FromResult(error.Stack)));
            session.Watch<ConsoleMessage>(OnConsole);
            session.Watch<NetworkResponse>(OnResponse);
            session.Watch<RequestFailed>(OnFailure);
        }
        catch (UnsupportedCommandException)
        {
            _isUnreported = true;
        }
    }

    /// <summary>Waits for the events that the browser has sent by now.</summary>
    public async Task CatchUpAsync()
    {
        var reported = session.Driver.Feature<IPageEvents>()?.UntilReportedAsync() ?? Task.CompletedTask;
        await reported.WaitAsync(Deadline.Grace).IgnoringFailure();
        await session.Events.DrainAsync().WaitAsync(Deadline.Grace).IgnoringFailure();
    }

    /// <summary>A sentence for a back end on which silence is no good news, or null.</summary>
    public string? DescribeBlindness() =>
        _isUnreported ? $"Page errors and requests are not reported over {session.Driver.Protocol}." : null;

    /// <returns>Null if nothing went wrong.</returns>
    public async Task<string?> DescribeAsync()
    {
        await CatchUpAsync().ConfigureAwait(false);
        KeyValuePair<string, Problem>[] problems;
        lock (_lock)
        {
            problems = [.. _byTitle];
        }

        // A body may never end.
        await ((Task)Task.WhenAll(problems.Select(problem => problem.Value.Detail)))
            .WaitAsync(Deadline.Grace / 2)
            .IgnoringFailure();
        string[] omission = _dropped == 0 ? [] : [$"{_dropped} more are left out."];
        var lines = string.Join('\n', problems.Select(Describe).Concat(omission));
        return problems.Length == 0
            ? null
            : $"In the browser{(user is null ? "" : $" of {user}")}:\n{Terminal.Indent(lines, 2)}";
    }

    private static string Describe(KeyValuePair<string, Problem> entry)
    {
        var (title, problem) = entry;
        var times = problem.Count > 1 ? $" ({problem.Count} times)" : "";
        var detail = problem.Detail.IsCompletedSuccessfully ? problem.Detail.Result : "";
        var lines = $"{Cut(title)}\n{Cut(detail)}"
            .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Take(MostLinesOfDetail + 1);
        return string.Join("\n  ", lines.Select((line, index) => index == 0 ? line + times : line));
    }

    /// <summary>Masks first, since half a secret would not be recognised.</summary>
    private static string Cut(string text) => TraceTexts.Shorten(ReportText.Clean(text), LongestText);

    private static async Task<string> ReadBodyAsync(NetworkResponse response)
    {
        EventScope.SilenceProtocol();
        try
        {
            var body = ReportText.Clean(
                TraceTexts.Body(response, await response.ReadBytesAsync().ConfigureAwait(false))
            );
            var words = IsHtml(response) ? WebUtility.HtmlDecode(Tags().Replace(body, " ")) : body;
            var lines = words.Split('\n').Where(line => !StackText.IsNoise(line));
            return TraceTexts.Shorten(ReportText.Clean(Spaces().Replace(string.Join(' ', lines), " ")));
        }
        catch (BrowserException)
        {
            // The status and the URL say most of it.
            return "";
        }
    }

    private static bool IsHtml(NetworkResponse response) =>
        response.Headers.GetValueOrDefault("Content-Type", "").StartsWith("text/html", StringComparison.Ordinal);

    private static string LeadFor(NetworkRequest request) => request.IsForScript ? "A script did not load: " : "";

    [GeneratedRegex(
        "<style.*?</style>|<script.*?</script>|<[^<>]*>",
        RegexOptions.IgnoreCase | RegexOptions.Singleline | RegexOptions.NonBacktracking
    )]
    private static partial Regex Tags();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    private void OnConsole(ConsoleMessage message)
    {
        if (message.Level == "error")
        {
            Add($"Console error: {message.Text}");
        }
    }

    private void OnResponse(NetworkResponse response)
    {
        if (response is { Status: >= 400, Request.IsForIcon: false })
        {
            Add($"{LeadFor(response.Request)}{response}", () => ReadBodyAsync(response));
        }
        else if (response is { Status: 200, Request.IsForScript: true } && IsHtml(response))
        {
            // A single-page app's server answers with its page for any file that it lacks.
            Add($"{LeadFor(response.Request)}{response.Request} was answered with HTML");
        }
    }

    private void OnFailure(RequestFailed failure)
    {
        if (failure is { IsAbort: false, Request.IsForIcon: false })
        {
            Add($"{LeadFor(failure.Request)}{failure}");
        }
    }

    /// <param name="readDetail">Called at once, since a browser drops a body when its page is left.</param>
    private void Add(string title, Func<Task<string>>? readDetail = null)
    {
        var key = TraceTexts.Shorten(ReportText.Clean(title));
        lock (_lock)
        {
            _byTitle[key] = _byTitle.TryGetValue(key, out var earlier)
                ? earlier with
                {
                    Count = earlier.Count + 1,
                }
                : new Problem(readDetail is null ? Task.FromResult("") : Background.Run(readDetail), 1);
            if (_byTitle.Count > MostProblems)
            {
                // The first is often the cause of the rest.
                _byTitle.RemoveAt(MostProblems / 3);
                _dropped++;
            }
        }
    }

    private sealed record Problem(Task<string> Detail, int Count);
}
