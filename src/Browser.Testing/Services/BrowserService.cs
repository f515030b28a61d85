namespace Fluent.Browser.Testing;

/// <summary>Takes part in a run: override the hooks that you need, and list the class under <c>services</c>.</summary>
/// <remarks>
/// One instance serves all tests, which may run at once. Each hook is awaited, and its token fires after
/// <see cref="BrowserSettings.HookTimeout"/>. An after hook runs whatever has failed. A failure in
/// <see cref="PrepareAsync"/> stops the run; one in another hook is reported, and fails no test. To skip, throw a
/// <see cref="SkipTestException"/> from any before hook but that of a command.
/// </remarks>
public abstract class BrowserService
{
    /// <summary>Runs once, before the first test.</summary>
    public virtual Task PrepareAsync(RunReport run, CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>Runs before the first test of a class, once for each set of capabilities.</summary>
    public virtual Task BeforeSuiteAsync(SuiteReport suite, CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>
    /// Runs before the first scenario of a feature. By default it calls <see cref="BeforeSuiteAsync"/>.
    /// </summary>
    public virtual Task BeforeFeatureAsync(SuiteReport feature, CancellationToken cancellationToken) =>
        BeforeSuiteAsync(feature, cancellationToken);

    /// <summary>
    /// Runs before a test's browser or one of its users starts, and may change its capabilities and options.
    /// </summary>
    public virtual Task BeforeSessionAsync(TestSession session, CancellationToken cancellationToken) =>
        Task.CompletedTask;

    /// <summary>Runs before each attempt at a test, when its browser has started.</summary>
    public virtual Task BeforeTestAsync(RunningTest test, CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>Runs before each attempt at a scenario. By default it calls <see cref="BeforeTestAsync"/>.</summary>
    public virtual Task BeforeScenarioAsync(RunningTest scenario, CancellationToken cancellationToken) =>
        BeforeTestAsync(scenario, cancellationToken);

    /// <summary>Runs before each attempt at one of a test's own hooks.</summary>
    public virtual Task BeforeHookAsync(RunningTest test, HookReport hook, CancellationToken cancellationToken) =>
        Task.CompletedTask;

    /// <summary>Runs before each attempt at a Gherkin step.</summary>
    public virtual Task BeforeStepAsync(RunningTest scenario, TestReport step, CancellationToken cancellationToken) =>
        Task.CompletedTask;

    /// <summary>
    /// Runs before each command of any of a test's users. Commands called from here run without hooks.
    /// </summary>
    public virtual Task BeforeCommandAsync(RunningTest test, CommandCall call, CancellationToken cancellationToken) =>
        Task.CompletedTask;

    /// <summary>
    /// Runs after each command of any of a test's users. Commands called from here run without hooks.
    /// </summary>
    public virtual Task AfterCommandAsync(
        RunningTest test,
        CommandCall call,
        CommandOutcome outcome,
        CancellationToken cancellationToken
    ) => Task.CompletedTask;

    /// <summary>Runs after each attempt at a Gherkin step.</summary>
    public virtual Task AfterStepAsync(
        RunningTest scenario,
        TestReport step,
        TestOutcome outcome,
        CancellationToken cancellationToken
    ) => Task.CompletedTask;

    /// <summary>Runs after each attempt at one of a test's own hooks.</summary>
    public virtual Task AfterHookAsync(
        RunningTest test,
        HookReport hook,
        TestOutcome outcome,
        CancellationToken cancellationToken
    ) => Task.CompletedTask;

    /// <summary>Runs after each attempt at a scenario. By default it calls <see cref="AfterTestAsync"/>.</summary>
    public virtual Task AfterScenarioAsync(
        RunningTest scenario,
        TestOutcome outcome,
        CancellationToken cancellationToken
    ) => AfterTestAsync(scenario, outcome, cancellationToken);

    /// <summary>Runs after each attempt at a test whose browser started, while that is still open.</summary>
    public virtual Task AfterTestAsync(RunningTest test, TestOutcome outcome, CancellationToken cancellationToken) =>
        Task.CompletedTask;

    /// <summary>Runs just before a session is closed, and also if it could not start.</summary>
    public virtual Task AfterSessionAsync(TestSession session, CancellationToken cancellationToken) =>
        Task.CompletedTask;

    /// <summary>Runs after the last scenario of a feature. By default it calls <see cref="AfterSuiteAsync"/>.</summary>
    public virtual Task AfterFeatureAsync(SuiteReport feature, CancellationToken cancellationToken) =>
        AfterSuiteAsync(feature, cancellationToken);

    /// <summary>Runs after the last test of a class.</summary>
    public virtual Task AfterSuiteAsync(SuiteReport suite, CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>
    /// Runs once, after the last test and before the reports are written. It also runs if the run was cancelled, or
    /// could not be prepared.
    /// </summary>
    public virtual Task CompleteAsync(RunReport run, CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>Comes before <see cref="PrepareAsync"/>, for a service of ours that may have to stop the run.</summary>
    internal virtual void Join(TestRun run) { }
}
