using System.Globalization;

namespace Fluent.Browser.Testing;

/// <summary>
/// Writes <c>report.json</c>. Other programs read it, so fields may be added, and none renamed or removed.
/// </summary>
internal sealed class JsonReporter : BrowserReporter
{
    private const int FormatVersion = 1;

    public override Task OnCompleteAsync(RunReport run, CancellationToken cancellationToken) =>
        ReportFiles.WriteJsonAsync(run, run.Settings.ResultsFile, ListOf(run.Workers, Worker));

    public static string NameOf(TestState state) =>
        state switch
        {
            TestState.Passed => "pass",
            TestState.Failed => "fail",
            _ => "pending",
        };

    private static JsonObject Worker(WorkerReport worker)
    {
        var tally = Tally.Of(worker.Tests);
        var spec = worker.SourcePath ?? worker.Name;
        return Timed(
            worker,
            new()
            {
                ["formatVersion"] = FormatVersion,
                ["cid"] = worker.Id,
                ["capabilities"] = worker.Capabilities.ToJson(),
                ["specFilePath"] = new JsonArray(spec),
                ["specFileHash"] = ReportText.Hash(spec),
                ["runnerTestsNumber"] = new JsonObject
                {
                    ["passing"] = tally.Passing,
                    ["failing"] = tally.Failing,
                    ["pending"] = tally.Pending,
                },
                ["suites"] = ListOf(worker.Suites.Where(suite => suite.Tests.Count > 0), Suite),
            }
        );
    }

    private static JsonObject Suite(SuiteReport suite) =>
        Timed(
            suite,
            new()
            {
                ["uid"] = suite.Uid,
                ["title"] = suite.Title,
                ["fullName"] = suite.FullName,
                ["tests"] = ByUid(suite.Tests),
                ["hooks"] = ByUid(suite.Hooks),
            }
        );

    private static JsonObject ByUid(IEnumerable<ReportItem> items) =>
        new(items.Select(item => KeyValuePair.Create(item.Uid, (JsonNode?)Item(item))));

    private static JsonObject Item(ReportItem item) =>
        WithOutcome(
            item.LastAttempt,
            Timed(
                item,
                new()
                {
                    ["uid"] = item.Uid,
                    ["title"] = item.Title,
                    ["argument"] = (item as TestReport)?.Argument,
                    ["flaky"] = item.IsFlaky,
                    ["attempts"] =
                        item.Attempts.Count > 1
                            ? ListOf(item.Attempts, attempt => WithOutcome(attempt, Timed(attempt, [])))
                            : null,
                }
            )
        );

    private static JsonObject WithOutcome(AttemptReport attempt, JsonObject json)
    {
        json["state"] = NameOf(attempt.State);
        json["pendingReason"] = attempt.SkipReason;
        json["error"] = Error(attempt.Error);
        json["output"] = new JsonArray([.. attempt.Output.Select(Output).OfType<JsonNode>()]);
        json["screenshots"] = ListOf(attempt.Attachments.Where(file => file.IsScreenshot), File);
        json["failureScreenshot"] = attempt
            .Attachments.Where(file => file.Kind == AttachmentKind.FailureScreenshot)
            .Select(File)
            .FirstOrDefault();
        json["attachments"] = ListOf(attempt.Attachments.Where(file => !file.IsScreenshot), File);
        return json.WithoutNulls();
    }

    private static JsonObject? Output(OutputEvent output) =>
        output switch
        {
            TestCommandStarted { Command: var command } => Timed(
                    command,
                    new()
                    {
                        ["type"] = "command",
                        ["name"] = command.Name,
                        ["command"] = command.Text,
                        ["user"] = command.User,
                        ["result"] = command.Result,
                        ["error"] = Error(command.Error),
                    }
                )
                .WithoutNulls(),
            LogWritten log => new()
            {
                ["type"] = "log",
                ["level"] = JsonNamingPolicy.CamelCase.ConvertName(log.Level.ToString()),
                ["message"] = log.Message,
            },
            CustomEvent custom => new()
            {
                ["type"] = "event",
                ["name"] = custom.Name,
                ["data"] = JsonSerializer.SerializeToNode(custom.Data),
            },
            ErrorRaised raised => new()
            {
                ["type"] = "error",
                ["source"] = raised.Source,
                ["error"] = Error(raised.Error),
            },
            _ => null,
        };

    private static JsonObject? Error(ErrorReport? error) =>
        error is null
            ? null
            : new()
            {
                ["message"] = error.Message,
                ["stack"] = error.Stack,
                ["type"] = error.Type,
            };

    private static JsonObject File(ReportAttachment file) =>
        new()
        {
            ["name"] = file.Name,
            ["filename"] = Path.GetFileName(file.Path),
            ["absolutePath"] = file.Path,
            ["mediaType"] = file.MediaType,
        };

    private static JsonObject Timed(ReportNode node, JsonObject json)
    {
        json["start"] = Time(node.Start);
        json["end"] = Time(node.Start + node.Duration);
        json["_duration"] = (long)node.Duration.TotalMilliseconds;
        return json;

        static string Time(DateTimeOffset time) =>
            time.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss.fff'Z'", CultureInfo.InvariantCulture);
    }

    private static JsonArray ListOf<T>(IEnumerable<T> items, Func<T, JsonNode> convert) => [.. items.Select(convert)];
}
