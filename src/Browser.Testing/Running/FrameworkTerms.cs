using System.Diagnostics;

namespace Fluent.Browser.Testing;

/// <summary>The little that a run needs to know of the framework that drives it.</summary>
internal class FrameworkTerms
{
    public TestOutcome OutcomeOf(Exception? error) =>
        error is null ? TestOutcome.Passed
        : (error is SkipTestException ? error.Message : SkipReasonOf(error)) is { } reason ? TestOutcome.Skipped(reason)
        : TestOutcome.Failed(error);

    /// <summary>
    /// Throws what there is to throw, with a <see cref="SkipTestException"/> in the form that the framework knows.
    /// </summary>
    [StackTraceHidden]
    public void ThrowIfAny(Exception? error) =>
        Failures.ThrowIfAny(error is SkipTestException skip ? Translate(skip) : error);

    /// <summary>
    /// Runs a hook so that an assertion which fails in it throws, and has no other effect on the test.
    /// </summary>
    public virtual Task IsolateAsync(Func<Task> hook) => hook();

    /// <summary>Shows a warning about the running test, also if that passes.</summary>
    public virtual void Warn(string message) => Terminal.Error.WriteLine($"Warning: {message}");

    /// <summary>Null unless the exception is the framework's way to skip.</summary>
    protected virtual string? SkipReasonOf(Exception error) => null;

    protected virtual Exception Translate(SkipTestException skip) => skip;
}
