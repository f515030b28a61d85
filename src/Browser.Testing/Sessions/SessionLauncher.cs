namespace Fluent.Browser.Testing;

/// <summary>Starts a session for a test as its services want it, and tells them of its end.</summary>
internal sealed class SessionLauncher(TestScope scope)
{
    /// <summary>Whether this succeeds or not, <see cref="AnnounceEndAsync"/> must follow.</summary>
    /// <param name="complete">Has the last word on the options, after the services.</param>
    public async Task<IBrowser> StartAsync(
        TestSession session,
        Func<RemoteOptions, RemoteOptions> complete,
        CancellationToken cancellationToken
    )
    {
        TestScope.SkipFor(
            await scope
                .Run.Services.AskAsync(
                    nameof(BrowserService.BeforeSessionAsync),
                    scope.Output.Attempt,
                    (service, token) => service.BeforeSessionAsync(session, token)
                )
                .ConfigureAwait(false)
        );

        var capabilities = SessionCapabilities.Named(
            session.Capabilities,
            session.User is null ? scope.Test.Info.FullName : $"{scope.Test.Info.FullName} ({session.User})",
            session.Options
        );
        var options = complete(session.Options);
        return session.Browser = await scope
            .Run.Processes.KeepAsync(() => Remote.StartAsync(capabilities, options, cancellationToken))
            .ConfigureAwait(false);
    }

    public Task AnnounceEndAsync(TestSession session) =>
        scope.Run.Services.AfterAsync(
            nameof(BrowserService.AfterSessionAsync),
            scope.Output.Attempt,
            (service, token) => service.AfterSessionAsync(session, token)
        );
}
