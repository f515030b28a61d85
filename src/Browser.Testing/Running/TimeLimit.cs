using System.Diagnostics;
using Fluent.Browser.Inspecting;

namespace Fluent.Browser.Testing;

/// <summary>The time that a test, a hook or a step has. It also ends when the run is cancelled.</summary>
[StackTraceHidden]
internal sealed class TimeLimit : IDisposable
{
    private static readonly TimeSpan TimeToUnwind = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource _timer;
    private readonly CancellationTokenSource _expired = new();
    private readonly IDisposable? _clock;
    private readonly Deadline? _deadline;
    private volatile Func<Exception>? _failure;

    /// <param name="subject">Starts the message, such as "The test".</param>
    /// <param name="describeActivity">Says what is going on. It is asked before that is cancelled.</param>
    public TimeLimit(string subject, TimeSpan timeout, Func<string>? describeActivity, CancellationToken runCancelled)
    {
        _timer = CancellationTokenSource.CreateLinkedTokenSource(runCancelled);
        _timer.Token.Register(() =>
        {
            var activity = describeActivity?.Invoke();
            _failure = runCancelled.IsCancellationRequested
                ? () => new OperationCanceledException($"The run was cancelled.{activity}")
                : () => new TestTimeoutException($"{subject} timed out after {Deadline.Describe(timeout)}.{activity}");
            _expired.CancelAsync().IgnoreFailure();
        });

        // Time at a breakpoint, or in the inspector, is not the test's.
        if (!Debugger.IsAttached)
        {
            _clock = Inspection.Time.WhenExpired(timeout, Expire);
            _deadline = timeout == Timeout.InfiniteTimeSpan ? null : new Deadline(timeout, Inspection.Time);
        }
    }

    public CancellationToken Token => _expired.Token;

    /// <summary>Null while nothing limits the time.</summary>
    public TimeSpan? Left => _deadline?.Remaining;

    /// <summary>What to throw once the time is up, and null until then.</summary>
    public Exception? Failure => _failure?.Invoke();

    /// <summary>Runs work until the time is up. Work that ignores the token is left behind.</summary>
    public async Task RunAsync(Func<CancellationToken, Task> work)
    {
        Failures.ThrowIfAny(Failure);
        var running = Failures.CatchAsync(() => work(Token));
        await running.WaitAsync(Token).IgnoringFailure();
        if (!running.IsCompleted)
        {
            await running.WaitAsync(TimeToUnwind, CancellationToken.None).IgnoringFailure();
        }

        Failures.ThrowIfAny(Explain(running.IsCompleted ? await running.ConfigureAwait(false) : null));
    }

    /// <summary>
    /// Puts the time-out in place of whatever it caused. One that a command threw stays, since its stack shows the
    /// caller's line.
    /// </summary>
    public Exception? Explain(Exception? error) => error is TestTimeoutException ? error : Failure ?? error;

    /// <summary>Stops the clock. The token stays usable, for work that was left behind.</summary>
    public void Dispose()
    {
        _clock?.Dispose();
        _timer.Dispose();
    }

    private void Expire()
    {
        try
        {
            _timer.Cancel();
        }
        catch (ObjectDisposedException)
        {
            // The work ended at the same moment.
        }
    }
}
