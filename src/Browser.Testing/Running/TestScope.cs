using System.Diagnostics;
using Microsoft.Extensions.Logging;

namespace Fluent.Browser.Testing;

/// <summary>One attempt at a test or a scenario: its place, its sessions, and the services' hooks around it.</summary>
[StackTraceHidden]
internal sealed class TestScope : IDisposable
{
    private readonly IDisposable _place;
    private readonly IDisposable _serverOutput;
    private readonly AsyncLocal<TimeLimit?> _startedUnder = new();
    private bool _hasToldServices;
    private bool _hasCapturedFailure;

    private TestScope(TestRun run, TestInfo info, int attempt, BrowserSettings settings, IDisposable place)
    {
        Run = run;
        _place = place;
        Worker = run.Workers.For(info, settings);
        Test = new RunningTest(this, info, attempt, settings);
        Matchers = new MatcherWatch();
        Output = new TestOutput(run, settings.LogLevel);
        Commands = new CommandWatcher(this);
        Sessions = new TestSessions(this);
        Traces = new TestTraces(this);
        Evidence = new TestEvidence(this);
        _serverOutput = run.ServerListeners.Add(Evidence.AddServerLine);
    }

    public TestRun Run { get; }

    public Worker Worker { get; }

    public SuiteReport Suite { get; private set; } = null!;

    public RunningTest Test { get; }

    public TestOutput Output { get; }

    public CommandWatcher Commands { get; }

    public TestSessions Sessions { get; }

    public TestTraces Traces { get; }

    public TestEvidence Evidence { get; }

    public FailureNotes Notes { get; } = new();

    /// <summary>What to show after the failure that it ended in. It is null if it did not fail.</summary>
    public string? FailureNotes { get; private set; }

    /// <summary>An adapter that does not run the body through this scope listens by itself, and sets this.</summary>
    public MatcherWatch Matchers
    {
        get;
        set
        {
            field = value;
            value.Test = Test;
        }
    }

    /// <summary>
    /// The limit that commands run under, or null between a test's parts. Work that timed out keeps its own, so that it
    /// cannot go on under the next.
    /// </summary>
    public TimeLimit? Limit
    {
        get => _startedUnder.Value is { Failure: not null } expired ? expired : field;
        private set;
    }

    /// <summary>Waits until the run is prepared, and there is a place.</summary>
    /// <exception cref="SkipTestException">
    /// The test is another shard's, or the run was cancelled. Neither is reported as an attempt.
    /// </exception>
    public static async Task<TestScope> AdmitAsync(
        TestRun run,
        TestInfo info,
        int attempt,
        Func<BrowserSettings, BrowserSettings> configure
    )
    {
        if (!run.Includes(info))
        {
            throw new SkipTestException($"It is not in shard {run.Report.Settings.Shard}.");
        }

        await run.Preparation.ConfigureAwait(false);
        var settings = configure(run.SettingsOf(info))
            ?? throw new InvalidOperationException("Configure must return settings, and returned null.");
        try
        {
            run.Cancelled.ThrowIfCancellationRequested();
            return new TestScope(
                run,
                info,
                attempt,
                settings,
                await run.Places.TakeAsync(run.Cancelled).ConfigureAwait(false)
            );
        }
        catch (OperationCanceledException) when (run.Cancelled.IsCancellationRequested)
        {
            throw new SkipTestException("The run was cancelled.");
        }
    }

    /// <param name="attempt">Where output goes. A scenario has none until its first step.</param>
    public async Task StartAsync(SuiteReport suite, AttemptReport? attempt)
    {
        Suite = suite;
        Output.Open($"{attempt?.Owner.Uid ?? suite.Uid}-{Test.Attempt}", attempt);
        if (Run.Obstacle is { } obstacle)
        {
            SkipFor(Run.Framework.OutcomeOf(obstacle).SkipReason);
            throw Run.Refusal(obstacle);
        }

        SkipFor(await Worker.OpenAsync().ConfigureAwait(false));
        await Sessions.StartBrowserAsync().ConfigureAwait(false);
        _hasToldServices = true;
        SkipFor(
            await (
                Test.Info.IsScenario
                    ? Run.Services.AskAsync(nameof(BrowserService.BeforeScenarioAsync), attempt, (service, token) =>
                        service.BeforeScenarioAsync(Test, token)
                    )
                    : Run.Services.AskAsync(nameof(BrowserService.BeforeTestAsync), attempt, (service, token) =>
                        service.BeforeTestAsync(Test, token)
                    )
            ).ConfigureAwait(false)
        );
    }

    public static void SkipFor(string? reason) =>
        Failures.ThrowIfAny(reason is null ? null : new SkipTestException(reason));

    /// <summary>Puts commands under a limit until <see cref="EndLimit"/>.</summary>
    public TimeLimit StartLimit(string subject, TimeSpan timeout) =>
        Limit = new TimeLimit(subject, timeout, Commands.DescribeRunning, Run.Cancelled);

    public void EndLimit()
    {
        Limit?.Dispose();
        Limit = null;
    }

    public async Task RunLimitedAsync(string subject, TimeSpan timeout, Func<CancellationToken, Task> work)
    {
        try
        {
            var limit = StartLimit(subject, timeout);
            await limit.RunAsync(token => RunUnderAsync(limit, token)).ConfigureAwait(false);
        }
        finally
        {
            EndLimit();
        }

        async Task RunUnderAsync(TimeLimit limit, CancellationToken token)
        {
            _startedUnder.Value = limit;
            Matchers.Listen();
            await work(token).ConfigureAwait(false);
        }
    }

    /// <summary>Runs one of the test's own hooks, until it passes or has no retries left.</summary>
    public async Task RunHookAsync(string title, Func<CancellationToken, Task> work)
    {
        var outer = Output.Attempt;
        var attempt = Run.Journal.StartHook(Suite, title);
        var hook = (HookReport)attempt.Owner;
        outer?.HookList.Add(hook);
        while (true)
        {
            Output.Attempt = attempt;
            var mayRetry = attempt.Number <= Test.Settings.HookRetries;
            var error = await Failures
                .CatchAsync(async () =>
                {
                    SkipFor(
                        await Run
                            .Services.AskAsync(nameof(BrowserService.BeforeHookAsync), attempt, (service, token) =>
                                service.BeforeHookAsync(Test, hook, token)
                            )
                            .ConfigureAwait(false)
                    );
                    await RunLimitedAsync($"The hook {title}", Test.Settings.HookTimeout, token =>
                            mayRetry ? Run.Framework.IsolateAsync(() => work(token)) : work(token)
                        )
                        .ConfigureAwait(false);
                })
                .ConfigureAwait(false);
            var outcome = Run.Framework.OutcomeOf(error);
            await Run
                .Services.AfterAsync(nameof(BrowserService.AfterHookAsync), attempt, (service, token) =>
                    service.AfterHookAsync(Test, hook, outcome, token)
                )
                .ConfigureAwait(false);
            var willRetry = Run.ShouldRetry(outcome, attempt.Number, Test.Settings.HookRetries);
            Run.Journal.EndAttempt(attempt, outcome, willRetry);
            if (!willRetry)
            {
                Output.Attempt = outer;
                Run.Framework.ThrowIfAny(error);
                return;
            }

            attempt = Run.Journal.StartAttempt(hook);
        }
    }

    /// <summary>For the end of a body that has passed. Shows its warnings, such as of running matchers.</summary>
    /// <returns>What fails the test instead, if the settings ask for that.</returns>
    public async Task<Exception?> CheckEndAsync()
    {
        Output.Warnings.ShowNew();
        return Matchers.Check(this) ?? await Evidence.CheckPageErrorsAsync().ConfigureAwait(false);
    }

    /// <summary>
    /// Keeps what each user sees, if the outcome is this attempt's first failure. The sooner the better: clean-up may
    /// change the page.
    /// </summary>
    public async Task CaptureAsync(TestOutcome outcome)
    {
        if (outcome.Error is not { } error || Interlocked.Exchange(ref _hasCapturedFailure, true))
        {
            return;
        }

        Traces.AddFailure(error);
        await Sessions.CaptureAsync().ConfigureAwait(false);
        await Run.Inspection.OfferAsync(this, Sessions.Open, error).ConfigureAwait(false);
    }

    /// <summary>Tells services, and closes the sessions. It never fails.</summary>
    public async Task EndAsync(TestOutcome outcome)
    {
        EndLimit();
        await CaptureAsync(outcome).ConfigureAwait(false);
        if (_hasToldServices)
        {
            await (
                Test.Info.IsScenario
                    ? Run.Services.AfterAsync(
                        nameof(BrowserService.AfterScenarioAsync),
                        Output.Attempt,
                        (service, token) => service.AfterScenarioAsync(Test, outcome, token)
                    )
                    : Run.Services.AfterAsync(nameof(BrowserService.AfterTestAsync), Output.Attempt, (service, token) =>
                        service.AfterTestAsync(Test, outcome, token)
                    )
            ).ConfigureAwait(false);
        }

        var hasFailed = outcome.State == TestState.Failed;
        var causes = hasFailed ? await Evidence.DescribeCausesAsync().ConfigureAwait(false) : null;
        if (causes is not null)
        {
            Output.Write(LogLevel.Error, causes);
        }

        await Sessions.CloseAsync(outcome).ConfigureAwait(false);
        FailureNotes = hasFailed ? $"{Evidence.WithPointers(causes)}\n\n{Traces.Transcripts}".TrimEnd() : null;
    }

    /// <summary>Gives up the place.</summary>
    public void Dispose()
    {
        _serverOutput.Dispose();
        _place.Dispose();
    }
}
