using System.Collections.Concurrent;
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
    private readonly WebServer? _webServer;
    private Exception? _obstacle;
    private volatile bool _hasStarted;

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
        Report = new RunReport(name, WithDefaultBaseUrl(settings));
        _reporters = new ReporterHost(Report, error => Journal!.Record(error));
        Journal = new Journal(Report, _reporters.Publish);
        Services = new ServiceHost(settings, Journal, framework, Cancelled);
        Places = new Places(settings.MaxInstances);
        Workers = new WorkerSet(this);
        LogIns = new LogInCache(this);
        _webServer = settings.WebServer is { } server ? new WebServer(server, this) : null;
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

    public LogInCache LogIns { get; }

    /// <summary>They get each line that the <c>webServer</c> prints.</summary>
    public Registrations<Action<string>> ServerListeners { get; } = new();

    /// <summary>A set: see <see cref="SessionWarnings.ShowNew"/>.</summary>
    public ConcurrentDictionary<string, bool> ShownWarnings { get; } = new();

    public FailureInspection Inspection { get; } = new();

    public ProcessKeeper Processes { get; } = new();

    public CancellationToken Cancelled => _cancellation.Token;

    /// <summary>Ends, and never fails, when the web server and the services are ready or one cannot be.</summary>
    public Task Preparation { get; }

    /// <summary>What keeps any more tests from starting, or null.</summary>
    public Exception? Obstacle => Volatile.Read(ref _obstacle);

    public bool Includes(TestInfo test) => Report.Settings.Shard?.Contains(test.ShardKey) != false;

    public BrowserSettings SettingsOf(TestInfo test) => _setup?.ConfigureTest(Report.Settings, test) ?? Report.Settings;

    /// <summary>Whether attempt <paramref name="number"/> is to be followed by another.</summary>
    public bool ShouldRetry(TestOutcome outcome, int number, int retries) =>
        outcome.State == TestState.Failed
        && number <= retries
        && Obstacle is null
        && !Cancelled.IsCancellationRequested;

    /// <summary>Fails each test that has not started, and ends retries. Only the first cause counts.</summary>
    public void Stop(Exception cause)
    {
        var isFirst = Interlocked.CompareExchange(ref _obstacle, cause, null) is null;
        if (isFirst && Framework.OutcomeOf(cause).Error is { } failure)
        {
            Journal.Record(new ErrorRaised(null, _hasStarted ? "The run" : "The start of the run", failure));
        }
    }

    /// <summary>What a test fails with when the <see cref="Obstacle"/> keeps it from starting.</summary>
    public BrowserException Refusal(Exception obstacle) =>
        new($"{(_hasStarted ? "The run was stopped" : "The run could not start")}. {obstacle.Message}", obstacle);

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

    /// <summary>Reports a failure that its framework found outside every test, as in a class's tear-down.</summary>
    public void ReportTearDown(string owner, Exception failure) =>
        Journal.Record(new ErrorRaised(null, $"The tear-down of {owner}", failure));

    public Task CompleteAsync() => _completion.Value;

    private static BrowserSettings WithDefaultBaseUrl(BrowserSettings settings) =>
        settings is { WebServer: { } server, Options.BaseUrl: null }
            ? settings with
            {
                Options = settings.Options with { BaseUrl = server.Root },
            }
            : settings;

    private async Task PrepareAsync(Exception? settingsFailure)
    {
        var obstacle = settingsFailure
            ?? await Failures.CatchAsync(() => _webServer?.StartAsync() ?? Task.CompletedTask).ConfigureAwait(false)
            ?? await Services.PrepareAsync(this).ConfigureAwait(false);
        if (obstacle is not null)
        {
            Stop(obstacle);
        }

        _hasStarted = Obstacle is null;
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
        await _webServer.DisposeIfAnyAsync().ConfigureAwait(false);
        Journal.EndRun();
        await Task.WhenAll(_reporters.CompleteAsync(), Processes.DisposeAsync().AsTask()).ConfigureAwait(false);
        await SharedResults.JoinAsync(Report).ConfigureAwait(false);
    }
}
