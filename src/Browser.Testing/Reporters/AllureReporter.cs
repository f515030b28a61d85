namespace Fluent.Browser.Testing;

/// <summary>
/// Writes <c>allure-results/</c>: a result for each attempt, which Allure joins into one test by the history id.
/// </summary>
internal sealed class AllureReporter : BrowserReporter
{
    private const string Folder = "allure-results";

    public override async Task OnCompleteAsync(RunReport run, CancellationToken cancellationToken)
    {
        // An earlier run's results would be counted too. Those of other assemblies and shards may share the folder, and
        // stay.
        var prefix = ReportText.Hash($"{run.Name}\n{run.Settings.Shard}");
        foreach (
            var stale in Directory
                .CreateDirectory(Path.Combine(run.Settings.ResultsDir, Folder))
                .GetFiles($"{prefix}-*")
        )
        {
            stale.Delete();
        }

        foreach (var attempt in run.Tests.SelectMany(test => test.Attempts))
        {
            var id = $"{prefix}-{attempt.Owner.Uid}-{attempt.Number}";
            var result = Result((TestReport)attempt.Owner, attempt, id);
            result["attachments"] = await CopyAttachmentsAsync(run, attempt, id).ConfigureAwait(false);
            await ReportFiles
                .WriteJsonAsync(run, Path.Combine(Folder, $"{id}-result.json"), result)
                .ConfigureAwait(false);
        }
    }

    private static JsonObject Result(TestReport test, AttemptReport attempt, string id)
    {
        var suite = test.Suite;
        var worker = test.Suite.Worker;
        var result = Stage(test.Title, attempt, attempt.State, attempt.Error, StepsOf(attempt));
        result["uuid"] = id;
        result["historyId"] = test.Uid;
        result["testCaseId"] = ReportText.Hash(test.FullName);
        result["fullName"] = test.FullName;
        result["statusDetails"]!["flaky"] = test.IsFlaky;
        result["statusDetails"]!["message"] ??= attempt.SkipReason;
        result["labels"] = Pairs(
            ("suite", worker.Name),
            ("subSuite", suite.Parent is null ? null : suite.Title),
            ("feature", suite.Parent?.Title),
            ("thread", worker.Id),
            ("language", "C#")
        );
        result["parameters"] = Pairs(("browser", $"{worker.Capabilities}"), ("argument", test.Argument));
        return result;
    }

    private static IEnumerable<JsonObject> StepsOf(AttemptReport attempt)
    {
        var commands = attempt.Commands.ToHashSet();
        var children = attempt.Commands.ToLookup(command => command.Parent);
        var hooks = attempt.HookList.Snapshot.Select(hook =>
            (
                Time: hook.Start,
                Step: (JsonObject?)Stage(hook.Title, hook, hook.State, hook.Error, StepsOf(hook.LastAttempt))
            )
        );
        var output = attempt.Output.Select(entry =>
            (
                entry.Time,
                Step: entry switch
                {
                    TestCommandStarted { Command: var command } => command.Parent is null
                    || !commands.Contains(command.Parent)
                        ? Step(command)
                        : null,
                    _ => OutputLines.LineOf(entry) is { } line
                        ? new JsonObject { ["name"] = line, ["status"] = "passed" }
                        : null,
                }
            )
        );
        return output.Concat(hooks).OrderBy(entry => entry.Time).Select(entry => entry.Step).OfType<JsonObject>();

        JsonObject Step(CommandReport command)
        {
            var step = Stage(
                $"{command}",
                command,
                command.Error is null ? TestState.Passed : TestState.Failed,
                command.Error,
                children[command].Select(Step)
            );
            step["parameters"] = Pairs(("result", command.Result));
            return step;
        }
    }

    private static JsonObject Stage(
        string name,
        ReportNode node,
        TestState state,
        ErrorReport? error,
        IEnumerable<JsonObject> steps
    ) =>
        new()
        {
            ["name"] = name,
            ["status"] = state switch
            {
                TestState.Passed => "passed",
                TestState.Failed => "failed",
                _ => "skipped",
            },
            ["statusDetails"] = new JsonObject
            {
                ["message"] = error?.Message,
                ["trace"] = error?.ToString(),
            }.WithoutNulls(),
            ["stage"] = "finished",
            ["start"] = node.Start.ToUnixTimeMilliseconds(),
            ["stop"] = (node.Start + node.Duration).ToUnixTimeMilliseconds(),
            ["steps"] = new JsonArray([.. steps]),
        };

    private static JsonArray Pairs(params (string Name, string? Value)[] pairs) =>
        [
            .. pairs
                .Where(pair => pair.Value is not null)
                .Select(pair => new JsonObject { ["name"] = pair.Name, ["value"] = pair.Value }),
        ];

    private static async Task<JsonArray> CopyAttachmentsAsync(RunReport run, AttemptReport attempt, string id)
    {
        var attachments = new JsonArray();
        foreach (
            var file in attempt.WithHooks.SelectMany(part => part.Attachments).Where(file => File.Exists(file.Path))
        )
        {
            var source = $"{id}-{attachments.Count}-attachment{Path.GetExtension(file.Path)}";
            await ReportFiles
                .WriteAsync(
                    run,
                    Path.Combine(Folder, source),
                    await File.ReadAllBytesAsync(file.Path).ConfigureAwait(false)
                )
                .ConfigureAwait(false);
            attachments.Add(
                new JsonObject
                {
                    ["name"] = file.Name,
                    ["source"] = source,
                    ["type"] = file.MediaType,
                }
            );
        }

        return attachments;
    }
}
