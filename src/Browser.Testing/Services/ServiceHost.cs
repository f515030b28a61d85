namespace Fluent.Browser.Testing;

/// <summary>Calls one hook on every service in turn, each within the time limit.</summary>
internal sealed class ServiceHost(
    BrowserSettings settings,
    Journal journal,
    FrameworkTerms framework,
    CancellationToken runCancelled
)
{
    public delegate Task Hook(BrowserService service, CancellationToken cancellationToken);

    /// <returns>What stops the run, or null.</returns>
    public async Task<Exception?> PrepareAsync(TestRun run)
    {
        const string Name = nameof(BrowserService.PrepareAsync);
        foreach (var service in settings.Services)
        {
            service.Join(run);
            if (
                await TryAsync(service, Name, (_, token) => service.PrepareAsync(run.Report, token), runCancelled)
                    .ConfigureAwait(false) is
                { } error
            )
            {
                return framework.OutcomeOf(error).SkipReason is null
                    ? new BrowserException($"{NameOf(service, Name)} failed: {error.Message}", error)
                    : error;
            }
        }

        return null;
    }

    /// <summary>
    /// For the hooks that may skip. All services are called even so, since all will get the after hook.
    /// </summary>
    /// <returns>The first reason to skip, or null.</returns>
    public async Task<string?> AskAsync(string name, AttemptReport? attempt, Hook hook)
    {
        string? skipReason = null;
        foreach (var service in settings.Services)
        {
            var error = await TryAsync(service, name, hook, runCancelled).ConfigureAwait(false);
            if (framework.OutcomeOf(error).SkipReason is { } reason)
            {
                skipReason ??= reason;
            }
            else
            {
                Report(service, name, attempt, error);
            }
        }

        return skipReason;
    }

    public Task BeforeAsync(string name, AttemptReport? attempt, Hook hook) =>
        NotifyAsync(settings.Services, name, attempt, hook, runCancelled);

    /// <summary>For the hooks that clean up, which a cancelled run still needs.</summary>
    public Task AfterAsync(string name, AttemptReport? attempt, Hook hook) =>
        NotifyAsync(settings.Services.Reverse(), name, attempt, hook, CancellationToken.None);

    // The name of a generic type ends in a backtick and a number.
    private static string NameOf(BrowserService service, string hook) =>
        $"{service.GetType().Name.Split('`')[0]}.{hook}";

    private async Task NotifyAsync(
        IEnumerable<BrowserService> services,
        string name,
        AttemptReport? attempt,
        Hook hook,
        CancellationToken cancellationToken
    )
    {
        foreach (var service in services)
        {
            Report(
                service,
                name,
                attempt,
                await TryAsync(service, name, hook, cancellationToken).ConfigureAwait(false)
            );
        }
    }

    private async Task<Exception?> TryAsync(
        BrowserService service,
        string name,
        Hook hook,
        CancellationToken cancellationToken
    )
    {
        using var limit = new TimeLimit(NameOf(service, name), settings.HookTimeout, null, cancellationToken);
        return await Failures
            .CatchAsync(() => limit.RunAsync(token => framework.IsolateAsync(() => hook(service, token))))
            .ConfigureAwait(false);
    }

    private void Report(BrowserService service, string name, AttemptReport? attempt, Exception? error)
    {
        if (error is not null)
        {
            journal.Record(new ErrorRaised(attempt, NameOf(service, name), error));
        }
    }
}
