namespace Fluent.Browser.Testing;

/// <summary>Builds one results tree from the records of shards. A class that they split is one class again.</summary>
internal sealed class JoinedRun(string name, BrowserSettings settings)
{
    private const int LongestUid = 100;

    private readonly Dictionary<(string Run, string Name, string Capabilities), WorkerReport> _workers = [];
    private readonly Dictionary<(WorkerReport Worker, string Uid), SuiteReport> _suites = [];
    private readonly Dictionary<string, int> _capabilityNumbers = [];
    private readonly Dictionary<string, int> _uses = [];

    public RunReport Report { get; } = new(name, settings);

    /// <param name="locate">Gives the full path of an attachment, or null to leave it out.</param>
    public void Add(ShardRecord record, Func<string, string?> locate)
    {
        Cover(Report, record.Span);
        Report.IsCancelled |= record.IsCancelled;
        foreach (var raised in record.Errors)
        {
            Report.ErrorList.Add(Raised(null, raised));
        }

        foreach (var stored in record.Workers)
        {
            var worker = Cover(WorkerFor(record.Name, stored), stored.Span);
            var hooks = new Dictionary<string, HookReport>();
            foreach (var suite in stored.Suites)
            {
                AddItems(Cover(SuiteFor(worker, suite), suite.Span), suite, hooks, locate);
            }
        }
    }

    /// <summary>Adds a failed test, since that is the one thing which every kind of report shows.</summary>
    public void MarkIncomplete(IEnumerable<string> problems)
    {
        const string Suite = "Merged report";
        var span = Report.End is { } end ? new StoredSpan(end, end) : new(Report.Start, Report.Start);
        var error = new StoredError(
            "IncompleteReport",
            $"The merged report is incomplete.\n{string.Join('\n', problems)}",
            ""
        );
        StoredItem test = new(
            "incomplete",
            "Has every shard",
            null,
            span,
            [new(span, TestState.Failed, error, null, [], [])]
        );
        StoredSuite suite = new("merged-report", Suite, Suite, null, span, [], [test]);
        var worker = Cover(WorkerFor("", new(Suite, null, [], span, [])), span);
        AddItems(Cover(SuiteFor(worker, suite), span), suite, [], _ => null);
        Cover(Report, span);
    }

    private static T Cover<T>(T node, StoredSpan span)
        where T : ReportNode
    {
        node.Start = node.End is null || span.Start < node.Start ? span.Start : node.Start;
        node.End = node.End is null || span.End > node.End ? span.End : node.End;
        return node;
    }

    private static ErrorReport? Error(StoredError? error) =>
        error is null ? null : new(error.Type, error.Message, error.Stack);

    private static ErrorRaised Raised(AttemptReport? attempt, StoredOutput.Raised raised) =>
        new(attempt, raised.Source, Error(raised.Error)!) { Time = raised.Time };

    private void AddOutput(AttemptReport attempt, StoredAttempt stored, Func<string, string?> locate)
    {
        var commands = new List<CommandReport>();
        foreach (var entry in stored.Output)
        {
            OutputEvent? output = entry switch
            {
                StoredOutput.Command command => new TestCommandStarted(attempt, Command(command)),
                StoredOutput.Attachment file when locate(file.Path) is { } path => new FileAttached(
                    attempt,
                    new ReportAttachment(file.Kind, file.Name, path, file.MediaType)
                ),
                StoredOutput.Log log => new LogWritten(attempt, log.Level, log.Message),
                StoredOutput.Raised raised => Report.ErrorList.Add(Raised(attempt, raised)),
                StoredOutput.Custom custom => new CustomEvent(attempt, custom.Name, custom.Data),
                _ => null,
            };
            if (output is not null)
            {
                output.Time = entry.Time;
                attempt.OutputList.Add(output);
            }
        }

        CommandReport Command(StoredOutput.Command command)
        {
            var parent = commands.ElementAtOrDefault(command.Parent ?? -1);
            var report = new CommandReport(command.Name, command.Text, command.User, parent)
            {
                Result = command.Result,
                Error = Error(command.Error),
            };
            commands.Add(Cover(report, command.Span));
            return report;
        }
    }

    private WorkerReport WorkerFor(string run, StoredWorker stored)
    {
        var capabilities = Json.ToText(stored.Capabilities);
        if (!_workers.TryGetValue((run, stored.Name, capabilities), out var worker))
        {
            _capabilityNumbers.TryAdd(capabilities, _capabilityNumbers.Count);
            var id = $"{_capabilityNumbers[capabilities]}-{_workers.Count}";
            worker = new WorkerReport(id, stored.Name, stored.SourcePath, Capabilities.FromJson(capabilities));
            _workers[(run, stored.Name, capabilities)] = Report.WorkerList.Add(worker);
        }

        return worker;
    }

    private SuiteReport SuiteFor(WorkerReport worker, StoredSuite stored)
    {
        // Only a class or a feature is split between shards. A scenario that is here twice has run twice.
        if (stored.Parent is not null || !_suites.TryGetValue((worker, stored.Uid), out var suite))
        {
            var parent = _suites.GetValueOrDefault((worker, stored.Parent ?? ""));
            suite = new SuiteReport(Unique(stored.Uid), stored.Title, stored.FullName, worker, parent);
            _suites[(worker, stored.Uid)] = worker.SuiteList.Add(suite);
        }

        return suite;
    }

    private void AddItems(
        SuiteReport suite,
        StoredSuite stored,
        Dictionary<string, HookReport> hooks,
        Func<string, string?> locate
    )
    {
        foreach (var hook in stored.Hooks)
        {
            hooks[hook.Uid] = suite.HookList.Add(Fill(new HookReport(Unique(hook.Uid), hook.Title, suite), hook));
        }

        foreach (var test in stored.Tests)
        {
            suite.TestList.Add(
                Fill(new TestReport(Unique(test.Uid), test.Title, suite) { Argument = test.Argument }, test)
            );
        }

        T Fill<T>(T item, StoredItem source)
            where T : ReportItem
        {
            foreach (var (index, made) in source.Attempts.Index())
            {
                var attempt = new AttemptReport(item, index + 1)
                {
                    State = made.State,
                    Error = Error(made.Error),
                    SkipReason = made.SkipReason,
                };
                AddOutput(item.AttemptList.Add(Cover(attempt, made.Span)), made, locate);
                foreach (var hook in made.Hooks.Select(hooks.GetValueOrDefault).OfType<HookReport>())
                {
                    attempt.HookList.Add(hook);
                }
            }

            return item.Attempts.Count > 0
                ? Cover(item, source.Span)
                : throw new JsonException($"\"{source.Title}\" has no attempt.");
        }
    }

    /// <summary>
    /// Each shard numbers its hooks from the start. A uid also names files, so it must be fit for that.
    /// </summary>
    private string Unique(string uid)
    {
        var isFit = uid.Length <= LongestUid && uid.All(unit => char.IsAsciiLetterOrDigit(unit) || unit is '_' or '-');
        uid = isFit ? uid : ReportText.Hash(uid);
        var use = _uses[uid] = _uses.GetValueOrDefault(uid) + 1;
        return use == 1 ? uid : $"{uid}-{use}";
    }
}
