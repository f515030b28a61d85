using System.Diagnostics.CodeAnalysis;
using Fluent.Browser.Drivers.Launching;

namespace Fluent.Browser.Testing;

/// <summary>What all tests of a run share, and its start and end.</summary>
[SuppressMessage(
    "Design",
    "CA1001:Types that own disposable fields should be disposable",
    Justification = "CompleteAsync ends the processes, and the token is used after that."
)]
internal sealed class TestRun
{
    private static readonly TimeSpan TimeToStop = TimeSpan.FromSeconds(5);

    private readonly BrowserSetup? _setup;
    private readonly ReporterHost _reporters;
    private readonly CancellationTokenSource _cancellation = new();
    private readonly Lazy<Task> _completion;

    /// <param name="settings">Its results folder must be a full path.</param>
    /// <param name="settingsFailure">Why the real settings could not be had. It fails every test.</param>
    public TestRun(
        string name,
        BrowserSettings settings,
        FrameworkTerms framework,
        BrowserSetup? setup = null,
        Exception? settingsFailure = null
    )
    {
        Framework = framework;
        _setup = setup;
        Report = new RunReport(name, settings);
        _reporters = new ReporterHost(Report, error => Journal!.Record(error));
        Journal = new Journal(Report, _reporters.Publish);
        Services = new ServiceHost(settings, Journal, framework, Cancelled);
        Places = new Places(settings.MaxInstances);
        Workers = new WorkerSet(this);
        _completion = new Lazy<Task>(EndAsync);
        Journal.StartRun();
        Preparation = Background.Run(() => PrepareAsync(settingsFailure));
    }

    public RunReport Report { get; }

    public FrameworkTerms Framework { get; }

    public Journal Journal { get; }

    public ServiceHost Services { get; }

    public Places Places { get; }

    public WorkerSet Workers { get; }

    public ProcessKeeper Processes { get; } = new();

    public CancellationToken Cancelled => _cancellation.Token;

    /// <summary>Ends, and never fails, when services have prepared or one could not.</summary>
    public Task Preparation { get; }

    /// <summary>What keeps every test from starting, or null.</summary>
    public Exception? Obstacle { get; private set; }

    public bool Includes(TestInfo test) => Report.Settings.Shard?.Contains(test.ShardKey) != false;

    public BrowserSettings SettingsOf(TestInfo test) => _setup?.ConfigureTest(Report.Settings, test) ?? Report.Settings;

    /// <summary>Whether attempt <paramref name="number"/> is to be followed by another.</summary>
    public bool ShouldRetry(TestOutcome outcome, int number, int retries) =>
        outcome.State == TestState.Failed
        && number <= retries
        && Obstacle is null
        && !Cancelled.IsCancellationRequested;

    /// <summary>Stops the running tests, and then ends the run.</summary>
    public async Task CancelAsync()
    {
        if (!_completion.IsValueCreated)
        {
            Report.IsCancelled = true;
            await _cancellation.CancelAsync().ConfigureAwait(false);
            await Places.UntilAllFreeAsync(TimeToStop).ConfigureAwait(false);
        }

        await CompleteAsync().ConfigureAwait(false);
    }

    public Task CompleteAsync() => _completion.Value;

    private async Task PrepareAsync(Exception? settingsFailure)
    {
        Obstacle = settingsFailure ?? await Services.PrepareAsync(Report).ConfigureAwait(false);
        if (Framework.OutcomeOf(Obstacle).Error is { } failure)
        {
            Journal.Record(new ErrorRaised(null, "The start of the run", failure));
        }
    }

    private async Task EndAsync()
    {
        await Preparation.ConfigureAwait(false);
        await Workers.EndAllAsync().ConfigureAwait(false);
        await Services
            .AfterAsync(nameof(BrowserService.CompleteAsync), null, (service, token) =>
                service.CompleteAsync(Report, token)
            )
            .ConfigureAwait(false);
        Journal.EndRun();
        await Task.WhenAll(_reporters.CompleteAsync(), Processes.DisposeAsync().AsTask()).ConfigureAwait(false);
    }
}
