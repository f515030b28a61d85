namespace Fluent.Browser.Testing;

/// <summary>A class or a feature with one set of capabilities, from its first test to its last.</summary>
internal sealed class Worker
{
    private readonly TestRun _run;
    private readonly bool _isFeature;
    private readonly Lazy<Task<string?>> _opening;

    public Worker(TestRun run, TestInfo first, Capabilities capabilities)
    {
        _run = run;
        _isFeature = first.IsScenario;
        Suite = run.Journal.StartSuite(run.Journal.StartWorker(first, capabilities), first.SuiteTitle, first.SuiteName);
        _opening = new(() =>
            _isFeature
                ? run.Services.AskAsync(nameof(BrowserService.BeforeFeatureAsync), null, (service, token) =>
                    service.BeforeFeatureAsync(Suite, token)
                )
                : run.Services.AskAsync(nameof(BrowserService.BeforeSuiteAsync), null, (service, token) =>
                    service.BeforeSuiteAsync(Suite, token)
                )
        );
    }

    public SuiteReport Suite { get; }

    /// <summary>Tells services of the suite, once.</summary>
    /// <returns>Why all its tests are to be skipped, or null.</returns>
    public Task<string?> OpenAsync() => _opening.Value;

    public SuiteReport StartScenario(TestInfo scenario) =>
        _run.Journal.StartSuite(Suite.Worker, scenario.Title, scenario.FullName, Suite);

    public async Task EndAsync()
    {
        foreach (var suite in Suite.Worker.Suites)
        {
            _run.Journal.Abandon(suite);
            if (suite != Suite)
            {
                _run.Journal.EndSuite(suite);
            }
        }

        if (_opening.IsValueCreated)
        {
            await _opening.Value.ConfigureAwait(false);
            await (
                _isFeature
                    ? _run.Services.AfterAsync(nameof(BrowserService.AfterFeatureAsync), null, (service, token) =>
                        service.AfterFeatureAsync(Suite, token)
                    )
                    : _run.Services.AfterAsync(nameof(BrowserService.AfterSuiteAsync), null, (service, token) =>
                        service.AfterSuiteAsync(Suite, token)
                    )
            ).ConfigureAwait(false);
        }

        _run.Journal.EndSuite(Suite);
        _run.Journal.EndWorker(Suite.Worker);
    }
}
