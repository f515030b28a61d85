namespace Fluent.Browser.Testing;

/// <summary>Turns a finished run into its <see cref="ShardRecord"/>.</summary>
internal sealed class ShardRecorder(RunReport run)
{
    public ShardRecord Record(Shard shard) =>
        new(
            ShardRecord.Format,
            Guid.NewGuid(),
            run.Name,
            AppDomain
                .CurrentDomain.GetAssemblies()
                .FirstOrDefault(assembly => assembly.GetName().Name == run.Name)
                ?.ManifestModule.ModuleVersionId,
            shard.Number,
            shard.Count,
            [.. run.Settings.Reporters.Select(NameOf).OfType<string>()],
            run.Settings.ResultsFile,
            SpanOf(run),
            run.IsCancelled,
            [.. run.Errors.Where(raised => raised.Attempt is null).Select(Raised)],
            [.. run.Workers.Select(Worker)]
        );

    /// <returns>Null for a reporter that is the user's, or writes no file.</returns>
    public static string? NameOf(BrowserReporter reporter) =>
        reporter switch
        {
            JsonReporter => "json",
            JUnitReporter => "junit",
            HtmlReporter => "html",
            AllureReporter => "allure",
            _ => null,
        };

    private static StoredSpan SpanOf(ReportNode node) => new(node.Start, node.Start + node.Duration);

    private static StoredError? Error(ErrorReport? error) =>
        error is null ? null : new(error.Type, error.Message, error.Stack);

    private static StoredOutput.Raised Raised(ErrorRaised raised) =>
        new(raised.Time, raised.Source, Error(raised.Error)!);

    private StoredWorker Worker(WorkerReport worker) =>
        new(
            worker.Name,
            worker.SourcePath,
            worker.Capabilities.ToJson(),
            SpanOf(worker),
            [.. worker.Suites.Select(Suite)]
        );

    private StoredSuite Suite(SuiteReport suite) =>
        new(
            suite.Uid,
            suite.Title,
            suite.FullName,
            suite.Parent?.Uid,
            SpanOf(suite),
            [.. suite.Hooks.Select(Item)],
            [.. suite.Tests.Select(Item)]
        );

    private StoredItem Item(ReportItem item) =>
        new(item.Uid, item.Title, (item as TestReport)?.Argument, SpanOf(item), [.. item.Attempts.Select(Attempt)]);

    private StoredAttempt Attempt(AttemptReport attempt)
    {
        var places = attempt.Commands.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        return new(
            SpanOf(attempt),
            attempt.State,
            Error(attempt.Error),
            attempt.SkipReason,
            [.. attempt.HookList.Snapshot.Select(hook => hook.Uid)],
            [.. attempt.Output.Select(output => Output(output, places)).OfType<StoredOutput>()]
        );
    }

    private StoredOutput? Output(OutputEvent output, Dictionary<CommandReport, int> places) =>
        output switch
        {
            TestCommandStarted { Command: var command } => new StoredOutput.Command(
                output.Time,
                SpanOf(command),
                command.Name,
                command.Text,
                command.User,
                command.Parent is { } parent && places.TryGetValue(parent, out var place) ? place : null,
                command.Result,
                Error(command.Error)
            ),
            FileAttached { Attachment: var file } when File.Exists(file.Path) => new StoredOutput.Attachment(
                output.Time,
                file.Kind,
                file.Name,
                Path.GetRelativePath(run.Settings.ResultsDir, file.Path).Replace(Path.DirectorySeparatorChar, '/'),
                file.MediaType
            ),
            LogWritten log => new StoredOutput.Log(output.Time, log.Level, log.Message),
            ErrorRaised raised => Raised(raised),
            CustomEvent custom => new StoredOutput.Custom(output.Time, custom.Name, custom.Data),
            _ => null,
        };
}
