using Fluent.Browser.Multiremote;

namespace Fluent.Browser.Testing;

/// <summary>The sessions of one attempt at a test: its browser, its users, and any that those start.</summary>
internal sealed class TestSessions(TestScope scope)
{
    private static readonly TimeSpan ScreenshotPatience = TimeSpan.FromSeconds(10);

    private readonly GrowingList<TestSession> _announced = new();
    private readonly GrowingList<(string? User, IBrowser Browser)> _open = new();
    private readonly TestTraces _traces = new(scope);
    private volatile bool _isClosed;

    public IBrowser? Browser { get; private set; }

    private BrowserSettings Settings => scope.Test.Settings;

    public async Task StartBrowserAsync()
    {
        var browser = Browser = await StartAsync(null, null, Settings.Options).ConfigureAwait(false);
        await _traces.StartAsync("Trace", path => browser.StartTraceAsync(path)).ConfigureAwait(false);
    }

    public async Task<IMultiBrowser> StartUsersAsync(IReadOnlyList<KeyValuePair<string, Capabilities?>> members)
    {
        var names = members.Select(member => member.Key).ToList();
        if (names.Count == 0 || names.Any(string.IsNullOrWhiteSpace) || names.Distinct().Count() < names.Count)
        {
            throw new ArgumentException(
                "A group needs one or more different names. Give them here, or under \"users\" in the settings.",
                nameof(members)
            );
        }

        var options = Settings.Options.ForGroup();
        var browsers = await Task.WhenAll(
                members.Select(async member =>
                {
                    try
                    {
                        return KeyValuePair.Create(
                            member.Key,
                            await StartAsync(member.Key, member.Value, options).ConfigureAwait(false)
                        );
                    }
                    catch (BrowserException error)
                    {
                        throw new SessionStartException(
                            $"The user \"{member.Key}\" could not start. {error.Message}",
                            error
                        );
                    }
                })
            )
            .ConfigureAwait(false);
        var group = MultiRemote.Of(new OrderedDictionary<string, IBrowser>(browsers));
        await _traces
            .StartAsync($"Trace of {string.Join(", ", names)}", path => group.StartTraceAsync(path))
            .ConfigureAwait(false);

        // A view, so that a test which disposes it still has screenshots when it fails.
        return group.Only(names);
    }

    /// <summary>
    /// Saves what each open session shows. Members come first: in a test that has a group, its own browser is often
    /// blank.
    /// </summary>
    public async Task CaptureAsync()
    {
        EventScope.Silence();
        foreach (
            var (user, browser) in _open
                .Snapshot.Where(open => BrowserTarget.Of(open.Browser).Session.Lifetime.Reason is null)
                .OrderBy(open => open.User is null)
        )
        {
            var name = user is null ? "Failure" : $"Failure of {user}";
            await scope
                .Output.TryAsync($"The screenshot \"{name}\"", async () =>
                {
                    var png = await Deadline
                        .LimitAsync(
                            ScreenshotPatience,
                            token => browser.ScreenshotAsync(null, token),
                            () => new WaitTimeoutException("The page drew no picture."),
                            CancellationToken.None
                        )
                        .ConfigureAwait(false);
                    await scope
                        .Output.SaveScreenshotAsync(AttachmentKind.FailureScreenshot, name, png)
                        .ConfigureAwait(false);
                })
                .ConfigureAwait(false);
        }
    }

    public async Task CloseAsync(TestOutcome outcome)
    {
        _isClosed = true;
        await _traces.EndAsync(outcome).ConfigureAwait(false);
        foreach (var session in _announced.Snapshot.Reverse())
        {
            await scope
                .Run.Services.AfterAsync(
                    nameof(BrowserService.AfterSessionAsync),
                    scope.Output.Attempt,
                    (service, token) => service.AfterSessionAsync(session, token)
                )
                .ConfigureAwait(false);
        }

        await Task.WhenAll(
                _open.Snapshot.Select(open =>
                    scope.Output.TryAsync("Closing a session", () => open.Browser.DisposeAsync().AsTask())
                )
            )
            .ConfigureAwait(false);
    }

    private async Task<IBrowser> StartAsync(string? user, Capabilities? own, RemoteOptions options)
    {
        var session = _announced.Add(
            new TestSession(scope.Test, user, SessionCapabilities.For(Settings, own), options)
        );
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
            user is null ? scope.Test.Info.FullName : $"{scope.Test.Info.FullName} ({user})",
            session.Options
        );
        options = session.Options with
        {
            Factory = session.Options.Factory.WithSetup(browser => AdoptAsync(user, browser)),
            LoggerFactory = new TestLogger(scope.Output, session.Options.LoggerFactory),
        };
        return session.Browser = await scope
            .Run.Processes.KeepAsync(() => Remote.StartAsync(capabilities, options, scope.Test.CancellationToken))
            .ConfigureAwait(false);
    }

    private Task AdoptAsync(string? user, IBrowser browser)
    {
        _open.Add((user, browser));
        scope.Commands.Watch(browser, user);

        // A body that ran out of time may still be starting sessions.
        return _isClosed ? throw new SessionStartException("The test has ended.") : Task.CompletedTask;
    }
}
