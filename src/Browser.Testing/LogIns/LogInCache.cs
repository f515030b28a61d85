using System.Collections.Concurrent;
using System.Reflection;
using Nito.AsyncEx;

namespace Fluent.Browser.Testing;

/// <summary>The log-ins of a run. The first test to need one performs it, and others wait for that.</summary>
internal sealed class LogInCache(TestRun run)
{
    private readonly ConcurrentDictionary<Key, Entry> _entries = new();

    /// <exception cref="BrowserException">The log-in failed, or the run was stopped before it.</exception>
    public async Task<LogInState> GetAsync(LogIn logIn, CancellationToken cancellationToken)
    {
        var entry = _entries.GetOrAdd(new Key(logIn.User, logIn.BaseUrl, logIn.Steps.Method), _ => new Entry());
        using (await entry.Turn.LockAsync(cancellationToken).ConfigureAwait(false))
        {
            return entry.State ??= await PerformAsync(logIn).ConfigureAwait(false);
        }
    }

    private async Task<LogInState> PerformAsync(LogIn logIn)
    {
        if (run.Obstacle is { } obstacle)
        {
            throw run.Refusal(obstacle);
        }

        try
        {
            return await logIn.PerformAsync().ConfigureAwait(false);
        }
        catch (Exception error) when (IsFailure(error))
        {
            var failure = new BrowserException(
                ReportText.Clean($"The log-in of \"{logIn.User}\" failed. {error.Message}"),
                error
            );
            run.Stop(failure);
            throw failure;
        }
    }

    private bool IsFailure(Exception error) =>
        run.Framework.OutcomeOf(error).State == TestState.Failed && !run.Cancelled.IsCancellationRequested;

    /// <summary>A class may have a server or a way to log in of its own, and then shares nothing with others.</summary>
    private sealed record Key(string User, Uri? BaseUrl, MethodInfo Steps);

    private sealed class Entry
    {
        public AsyncLock Turn { get; } = new();

        public LogInState? State { get; set; }
    }
}
