namespace Fluent.Browser.Testing;

/// <summary>The workers that have not ended, by class or feature.</summary>
internal sealed class WorkerSet(TestRun run)
{
    private readonly Lock _lock = new();
    private readonly OrderedDictionary<string, Members> _bySuite = [];
    private readonly List<Task> _endings = [];

    public Worker For(TestInfo test, BrowserSettings settings)
    {
        lock (_lock)
        {
            return For(MembersOf(test), test, settings);
        }
    }

    /// <summary>
    /// Notes a test that never asked for a browser. It is reported with the end of its class, when the class's
    /// capabilities are known.
    /// </summary>
    /// <param name="steps">A scenario's steps, each of which gets the outcome.</param>
    public void AddUnstarted(TestInfo test, TestOutcome outcome, IReadOnlyList<string>? steps = null)
    {
        if (run.Includes(test))
        {
            lock (_lock)
            {
                MembersOf(test).Unstarted.Add((test, outcome, steps));
            }
        }
    }

    /// <param name="suiteKey">A test's <see cref="TestInfo.SuiteKey"/>.</param>
    public Task EndAsync(string suiteKey)
    {
        lock (_lock)
        {
            if (!_bySuite.Remove(suiteKey, out var members))
            {
                return Task.CompletedTask;
            }

            _endings.Add(Task.Run(() => EndAsync(members)));
            return _endings[^1];
        }
    }

    public Task EndAllAsync()
    {
        lock (_lock)
        {
            return Task.WhenAll([.. _endings, .. _bySuite.Keys.ToList().Select(EndAsync)]);
        }
    }

    private Members MembersOf(TestInfo test) =>
        _bySuite.TryGetValue(test.SuiteKey, out var members) ? members : _bySuite[test.SuiteKey] = new Members();

    private Worker For(Members members, TestInfo test, BrowserSettings settings)
    {
        var capabilities = SessionCapabilities.For(settings, null) ?? Capabilities.FromJson("{}");
        var key = SessionCapabilities.KeyOf(capabilities);
        return members.Workers.TryGetValue(key, out var worker)
            ? worker
            : members.Workers[key] = new Worker(run, test, capabilities);
    }

    private async Task EndAsync(Members members)
    {
        foreach (var (test, outcome, steps) in members.Unstarted)
        {
            var worker = members.Workers.Values.FirstOrDefault() ?? For(members, test, run.Report.Settings);
            var suite = steps is null ? worker.Suite : worker.StartScenario(test);
            foreach (var title in steps ?? [test.Title])
            {
                run.Journal.EndAttempt(run.Journal.StartTest(suite, title), outcome);
            }

            if (suite != worker.Suite)
            {
                run.Journal.EndSuite(suite);
            }
        }

        foreach (var worker in members.Workers.Values)
        {
            await worker.EndAsync().ConfigureAwait(false);
        }
    }

    private sealed class Members
    {
        public OrderedDictionary<string, Worker> Workers { get; } = [];

        public List<(TestInfo Test, TestOutcome Outcome, IReadOnlyList<string>? Steps)> Unstarted { get; } = [];
    }
}
