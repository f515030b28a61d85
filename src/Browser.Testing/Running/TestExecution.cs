namespace Fluent.Browser.Testing;

/// <summary>
/// One test case, through all its attempts. An adapter starts and ends each, and runs the body in between.
/// </summary>
internal sealed class TestExecution(TestRun run, TestInfo info)
{
    private readonly List<ReportAttachment> _attachments = [];
    private AttemptReport? _attempt;

    public FrameworkTerms Framework => run.Framework;

    /// <summary>The attempt that is running, or null.</summary>
    public TestScope? Scope { get; private set; }

    /// <summary>The files of the attempts that have ended.</summary>
    public IReadOnlyList<ReportAttachment> Attachments => _attachments;

    /// <summary>What to show after the failure of the last attempt that has ended, or null.</summary>
    public string? FailureNotes { get; private set; }

    /// <summary>
    /// Waits for a place, and starts the browser. Whether this succeeds or not, the attempt must be ended.
    /// </summary>
    /// <exception cref="SkipTestException">The test is not to run.</exception>
    public async Task<TestScope> StartAttemptAsync(Func<BrowserSettings, BrowserSettings> configure)
    {
        var scope = Scope = await TestScope
            .AdmitAsync(run, info, (_attempt?.Number ?? 0) + 1, configure)
            .ConfigureAwait(false);
        _attempt = _attempt is null
            ? run.Journal.StartTest(scope.Worker.Suite, info.Title)
            : run.Journal.StartAttempt(_attempt.Owner);
        await scope.StartAsync(scope.Worker.Suite, _attempt).ConfigureAwait(false);
        return scope;
    }

    /// <returns>Whether there is to be another attempt.</returns>
    public async Task<bool> EndAttemptAsync(TestOutcome outcome)
    {
        using var scope = Scope;
        Scope = null;
        if (scope is null)
        {
            EndUnstarted(outcome);
            return false;
        }

        await scope.EndAsync(outcome).ConfigureAwait(false);
        FailureNotes = scope.FailureNotes;
        _attachments.AddRange(scope.Output.Attachments);
        var willRetry = run.ShouldRetry(outcome, scope.Test.Attempt, scope.Test.Settings.Retries);
        run.Journal.EndAttempt(_attempt!, outcome, willRetry);
        return willRetry;
    }

    private void EndUnstarted(TestOutcome outcome)
    {
        if (_attempt is null)
        {
            run.Workers.AddUnstarted(info, outcome);
        }
        else
        {
            run.Journal.EndAttempt(run.Journal.StartAttempt(_attempt.Owner), outcome);
        }
    }
}
