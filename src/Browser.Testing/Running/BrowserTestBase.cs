using System.Diagnostics;
using System.Reflection;
using Fluent.Browser.Multiremote;

namespace Fluent.Browser.Testing;

/// <summary>What the <c>BrowserTest</c> of every framework has. Derive from that one.</summary>
public abstract class BrowserTestBase
{
    private TestScope? _scope;

    /// <summary>This test's own clean session.</summary>
    /// <exception cref="InvalidOperationException">No test is running, as in a constructor.</exception>
    public IBrowser Browser => CurrentTest.Browser;

    /// <summary>The attempt that is running: its name, its settings, and ways to add to its report.</summary>
    /// <inheritdoc cref="Browser" path="/exception"/>
    public RunningTest CurrentTest => Scope.Test;

    internal TestScope Scope =>
        _scope
        ?? throw new InvalidOperationException(
            "No test is running, so there is no browser yet. "
                + $"Use it in {nameof(BeforeEachAsync)} or in a test, and not in a constructor. "
                + "If the test could not start, its first error says why."
        );

    internal bool HasStarted => _scope is not null;

    /// <inheritdoc cref="RunningTest.StartUsersAsync(IEnumerable{string})"/>
    public Task<IMultiBrowser> StartUsersAsync(params IEnumerable<string> names) => CurrentTest.StartUsersAsync(names);

    /// <inheritdoc cref="RunningTest.StartUsersAsync(IReadOnlyDictionary{string, Capabilities})"/>
    public Task<IMultiBrowser> StartUsersAsync(IReadOnlyDictionary<string, Capabilities> members) =>
        CurrentTest.StartUsersAsync(members);

    /// <summary>
    /// Changes the settings for this class's tests, such as their capabilities, time-outs and retries.
    /// </summary>
    /// <example><code>
    /// protected override BrowserSettings Configure(BrowserSettings settings) =>
    ///     settings with { Capabilities = Capabilities.Firefox() };
    /// </code></example>
    protected virtual BrowserSettings Configure(BrowserSettings settings) => settings;

    /// <summary>A hook before each attempt at a test. If it fails, so does the test, whose body does not run.</summary>
    /// <param name="cancellationToken">Fires after <see cref="BrowserSettings.HookTimeout"/>.</param>
    protected virtual Task BeforeEachAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>A hook after each attempt at a test, whatever failed. If it fails, so does the test.</summary>
    /// <inheritdoc cref="BeforeEachAsync" path="/param"/>
    protected virtual Task AfterEachAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    internal async Task StartAsync(TestExecution execution) =>
        execution.Framework.ThrowIfAny(
            await Failures
                .CatchAsync(async () => _scope = await execution.StartAttemptAsync(Configure).ConfigureAwait(false))
                .ConfigureAwait(false)
        );

    internal Task RunBeforeEachAsync() => RunIfOverriddenAsync(BeforeEachAsync);

    internal Task RunAfterEachAsync() => RunIfOverriddenAsync(AfterEachAsync);

    /// <summary>
    /// Runs the body within its time, between the hooks. The first failure is the one that is thrown.
    /// </summary>
    [StackTraceHidden]
    internal async Task RunBodyAsync(Func<Task> body)
    {
        var error = await Failures.CatchAsync(RunBeforeEachAsync).ConfigureAwait(true)
            ?? await Failures
                .CatchAsync(() => Scope.RunLimitedAsync("The test", CurrentTest.Settings.TestTimeout, _ => body()))
                .ConfigureAwait(false)
            ?? await Scope.CheckEndAsync().ConfigureAwait(false);
        var outcome = Scope.Run.Framework.OutcomeOf(error);
        await Scope.CaptureAsync(outcome).ConfigureAwait(false);
        var afterwards = await Failures.CatchAsync(RunAfterEachAsync).ConfigureAwait(false);
        Scope.Run.Framework.ThrowIfAny(outcome.Error ?? afterwards ?? error);
    }

    /// <summary>Calls one of this class's methods, and awaits it if it can be awaited.</summary>
    [StackTraceHidden]
    internal Task<object?> InvokeAsync(MethodInfo method, object?[]? arguments) =>
        Tasks.Awaiter(method.ReturnType)(method.Invoke(this, BindingFlags.DoNotWrapExceptions, null, arguments, null));

    private Task RunIfOverriddenAsync(Func<CancellationToken, Task> hook) =>
        hook.Method.DeclaringType == typeof(BrowserTestBase)
            ? Task.CompletedTask
            : Scope.RunHookAsync(hook.Method.Name, hook);
}
