namespace Fluent.Browser.Testing;

/// <summary>The one writer of the results tree: each change to it is also an event.</summary>
internal sealed class Journal(RunReport run, Action<ReportEvent> publish)
{
    private readonly Lock _lock = new();
    private readonly Dictionary<string, int> _uses = [];
    private readonly Dictionary<string, int> _capabilityNumbers = [];

    public void StartRun() => publish(new RunStarted(run));

    public void EndRun() => End(run, () => publish(new RunEnded(run)));

    /// <param name="capabilities">What the worker asks for, credentials included.</param>
    public WorkerReport StartWorker(TestInfo test, Capabilities capabilities)
    {
        lock (_lock)
        {
            var key = SessionCapabilities.KeyOf(capabilities);
            _capabilityNumbers.TryAdd(key, _capabilityNumbers.Count);
            var worker = run.WorkerList.Add(
                new WorkerReport(
                    $"{_capabilityNumbers[key]}-{run.Workers.Count}",
                    ReportText.Clean(test.SuiteName),
                    test.SourcePath,
                    SessionCapabilities.Masked(capabilities)
                )
            );
            publish(new WorkerStarted(worker));
            return worker;
        }
    }

    public void EndWorker(WorkerReport worker) => End(worker, () => publish(new WorkerEnded(worker)));

    public SuiteReport StartSuite(WorkerReport worker, string title, string fullName, SuiteReport? parent = null)
    {
        lock (_lock)
        {
            var uid = Uid(parent?.Uid ?? SessionCapabilities.KeyOf(worker.Capabilities), fullName);
            var suite = worker.SuiteList.Add(
                new SuiteReport(uid, ReportText.Clean(title), ReportText.Clean(fullName), worker, parent)
            );
            publish(new SuiteStarted(suite));
            return suite;
        }
    }

    public void EndSuite(SuiteReport suite) => End(suite, () => publish(new SuiteEnded(suite)));

    /// <summary>Ends the hooks and tests that nobody else is going to end.</summary>
    public void Abandon(SuiteReport suite)
    {
        lock (_lock)
        {
            foreach (var item in suite.Hooks.Concat<ReportItem>(suite.Tests).Where(item => item.End is null))
            {
                Settle(
                    item.LastAttempt,
                    TestOutcome.Failed(new OperationCanceledException("The run ended before this did."))
                );
                Conclude(item);
            }
        }
    }

    public AttemptReport StartTest(SuiteReport suite, string title, string? argument = null)
    {
        lock (_lock)
        {
            var test = new TestReport(Uid(suite.Uid, title), ReportText.Clean(title), suite)
            {
                Argument = argument is null ? null : ReportText.Clean(argument),
            };
            return StartAttempt(test, () => suite.TestList.Add(test));
        }
    }

    public AttemptReport StartHook(SuiteReport suite, string title)
    {
        lock (_lock)
        {
            var hook = new HookReport(Uid($"hook {suite.Uid}", title), ReportText.Clean(title), suite);
            return StartAttempt(hook, () => suite.HookList.Add(hook));
        }
    }

    /// <param name="addToTree">Runs once the item has an attempt, so that no reader meets it without one.</param>
    public AttemptReport StartAttempt(ReportItem item, Action? addToTree = null)
    {
        lock (_lock)
        {
            item.End = null;
            var attempt = item.AttemptList.Add(new AttemptReport(item, item.Attempts.Count + 1));
            addToTree?.Invoke();
            publish(item is TestReport ? new TestStarted(attempt) : new HookStarted(attempt));
            return attempt;
        }
    }

    public void EndAttempt(AttemptReport attempt, TestOutcome outcome, bool willRetry = false)
    {
        lock (_lock)
        {
            if (!Settle(attempt, outcome))
            {
                return;
            }

            if (willRetry)
            {
                publish(attempt.Owner is TestReport ? new TestRetrying(attempt) : new HookEnded(attempt));
            }
            else
            {
                Conclude(attempt.Owner);
            }
        }
    }

    public void Record(OutputEvent output)
    {
        lock (_lock)
        {
            output.Attempt?.OutputList.Add(output);
            if (output is ErrorRaised error)
            {
                run.ErrorList.Add(error);
            }

            publish(output);
        }
    }

    private static bool Settle(AttemptReport attempt, TestOutcome outcome)
    {
        if (attempt.End is not null)
        {
            return false;
        }

        attempt.Error = outcome.Error is null ? null : new ErrorReport(outcome.Error);
        attempt.SkipReason = outcome.SkipReason is null ? null : ReportText.Clean(outcome.SkipReason);
        attempt.State = outcome.State;
        attempt.End = DateTimeOffset.UtcNow;
        return true;
    }

    private void Conclude(ReportItem item)
    {
        var attempt = item.LastAttempt;
        item.End = attempt.End;
        if (item is HookReport)
        {
            publish(new HookEnded(attempt));
            return;
        }

        // The body may have made a secret of a value in its own row or step.
        var test = (TestReport)item;
        test.Title = ReportText.Clean(test.Title);
        test.Argument = test.Argument is null ? null : ReportText.Clean(test.Argument);
        test.Suite.Title = ReportText.Clean(test.Suite.Title);
        test.Suite.FullName = ReportText.Clean(test.Suite.FullName);
        publish(
            attempt.State switch
            {
                TestState.Passed => new TestPassed(attempt),
                TestState.Failed => new TestFailed(attempt),
                _ => new TestPending(attempt),
            }
        );
        publish(new TestEnded(attempt));
    }

    private void End(ReportNode node, Action announce)
    {
        lock (_lock)
        {
            if (node.End is null)
            {
                node.End = DateTimeOffset.UtcNow;
                announce();
            }
        }
    }

    private string Uid(string scope, string name)
    {
        var hash = ReportText.Hash($"{scope}\n{name}");
        var use = _uses[hash] = _uses.GetValueOrDefault(hash) + 1;
        return use == 1 ? hash : $"{hash}_{use}";
    }
}
