namespace Fluent.Browser.Testing;

/// <summary>
/// One user's log-in, in a session of its own. Other tests may be waiting for it, so it is not under the time limit of
/// the test that asked, and its commands and its log are in no report or trace.
/// </summary>
internal sealed class LogIn(TestScope scope, TestSession session, Func<IBrowser, string, CancellationToken, Task> steps)
{
    private readonly SessionLauncher _launcher = new(scope);

    public string User => session.User!;

    /// <summary>As the settings have it, before a service has changed it.</summary>
    public Uri? BaseUrl => scope.Test.Settings.Options.BaseUrl;

    public Func<IBrowser, string, CancellationToken, Task> Steps => steps;

    public async Task<LogInState> PerformAsync()
    {
        try
        {
            var browser = await _launcher
                .StartAsync(session, options => options, scope.Run.Cancelled)
                .ConfigureAwait(false);
            await RunStepsAsync(browser).ConfigureAwait(false);
            return await LogInState.SaveAsync(browser, scope.Run.Cancelled).ConfigureAwait(false);
        }
        finally
        {
            await _launcher.AnnounceEndAsync(session).ConfigureAwait(false);
            await scope
                .Output.TryAsync("Closing a session", () => session.Browser.DisposeIfAnyAsync().AsTask())
                .ConfigureAwait(false);
        }
    }

    private async Task RunStepsAsync(IBrowser browser)
    {
        // Without its arguments, which may be a password.
        string? lastCommand = null;
        using var watch = browser.BeforeCommand(call =>
        {
            lastCommand = call.Element is { } element ? $"{call.Name} on {element}" : call.Name;
            return Task.CompletedTask;
        });
        string DescribeActivity() => lastCommand is null ? "" : $" Its last command was {lastCommand}.";

        using var limit = new TimeLimit("It", scope.Test.Settings.HookTimeout, DescribeActivity, scope.Run.Cancelled);
        try
        {
            await limit
                .RunAsync(token => scope.Run.Framework.IsolateAsync(() => steps(browser, User, token)))
                .ConfigureAwait(false);
        }
        catch (Exception error) when (scope.Run.Framework.OutcomeOf(error).State == TestState.Failed)
        {
            await scope.Sessions.CaptureAsync($"Log-in of {User}", browser).ConfigureAwait(false);
            throw;
        }
    }
}
