using Fluent.Browser.Multiremote;

namespace Fluent.Browser.Testing;

/// <summary>The sessions of one attempt at a test: its browser, its users, and any that those start.</summary>
internal sealed class TestSessions(TestScope scope)
{
    private static readonly TimeSpan ScreenshotPatience = TimeSpan.FromSeconds(10);

    private readonly GrowingList<TestSession> _announced = new();
    private readonly GrowingList<(string? User, IBrowser Browser)> _open = new();
    private readonly SessionLauncher _launcher = new(scope);
    private volatile bool _isClosed;

    public IBrowser? Browser { get; private set; }

    public IEnumerable<Session> All => _open.Snapshot.Select(open => BrowserTarget.Of(open.Browser).Session);

    public IReadOnlyList<(string? User, IBrowser Browser)> Open => _open.Snapshot;

    private BrowserSettings Settings => scope.Test.Settings;

    public async Task StartBrowserAsync()
    {
        var browser = Browser = await StartAsync(null, null, Settings.Options).ConfigureAwait(false);
        await scope
            .Traces.StartAsync("Trace", [new(browser.Capabilities.BrowserName ?? "browser", browser)])
            .ConfigureAwait(false);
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
        await scope.Traces.StartAsync($"Trace of {string.Join(", ", names)}", browsers).ConfigureAwait(false);

        // A view, so that a test which disposes it still has screenshots when it fails.
        return group.Only(names);
    }

    /// <summary>
    /// Saves what each open session shows. Members come first: in a test that has a group, its own browser is often
    /// blank.
    /// </summary>
    public async Task CaptureAsync()
    {
        foreach (
            var (user, browser) in _open
                .Snapshot.Where(open => BrowserTarget.Of(open.Browser).Session.Lifetime.Reason is null)
                .OrderBy(open => open.User is null)
        )
        {
            await CaptureAsync(user is null ? "Failure" : $"Failure of {user}", browser).ConfigureAwait(false);
        }
    }

    /// <summary>Saves what one session shows.</summary>
    public Task CaptureAsync(string name, IBrowser browser) =>
        scope.Output.TryAsync($"The screenshot \"{name}\"", async () =>
        {
            EventScope.Silence();
            var png = await Deadline
                .LimitAsync(
                    ScreenshotPatience,
                    token => browser.ScreenshotAsync(null, token),
                    () => new WaitTimeoutException("The page drew no picture."),
                    CancellationToken.None
                )
                .ConfigureAwait(false);
            await scope.Output.SaveScreenshotAsync(AttachmentKind.FailureScreenshot, name, png).ConfigureAwait(false);
        });

    public async Task CloseAsync(TestOutcome outcome)
    {
        _isClosed = true;
        await scope.Traces.EndAsync(outcome).ConfigureAwait(false);
        foreach (var session in _announced.Snapshot.Reverse())
        {
            await _launcher.AnnounceEndAsync(session).ConfigureAwait(false);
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
        var cancellationToken = scope.Test.CancellationToken;
        var capabilities = SessionCapabilities.For(Settings, own);
        var state = LogInOf(user ?? Settings.LogInAs, capabilities, options) is { } logIn
            ? await scope
                .Commands.AwaitLogInAsync(logIn.User, scope.Run.LogIns.GetAsync(logIn, cancellationToken))
                .ConfigureAwait(false)
            : null;

        // The test may have run out of time during the log-in.
        cancellationToken.ThrowIfCancellationRequested();
        var session = _announced.Add(new TestSession(scope.Test, user, capabilities, options));
        var browser = await _launcher
            .StartAsync(session, given => Reported(user, given), cancellationToken)
            .ConfigureAwait(false);
        if (state is not null)
        {
            await state.LoadAsync(browser, cancellationToken).ConfigureAwait(false);
        }

        return browser;
    }

    private LogIn? LogInOf(string? user, Capabilities? capabilities, RemoteOptions options)
    {
        if (Settings is { LogInAs: not null, LogIn: null })
        {
            throw new SettingsException(
                $"logInAs is \"{Settings.LogInAs}\", but nothing says how to log in. "
                    + $"Set {nameof(BrowserSettings.LogIn)} in a {nameof(BrowserSetup)}."
            );
        }

        return user is null || Settings.LogIn is null
            ? null
            : new LogIn(scope, new TestSession(scope.Test, user, capabilities, options), Settings.LogIn);
    }

    /// <summary>Brings a session's commands and log into the test's report.</summary>
    private RemoteOptions Reported(string? user, RemoteOptions options) =>
        options with
        {
            Factory = options.Factory.WithSetup(browser => AdoptAsync(user, browser)),
            Inspector = Settings.Debug ? options.Inspector with { OpensInCI = true } : options.Inspector,
            LoggerFactory = new TestLogger(scope.Output, options.LoggerFactory),
        };

    private Task AdoptAsync(string? user, IBrowser browser)
    {
        _open.Add((user, browser));
        scope.Commands.Watch(browser, user);
        scope.Evidence.Watch(browser, user);

        // A body that ran out of time may still be starting sessions.
        return _isClosed ? throw new SessionStartException("The test has ended.") : Task.CompletedTask;
    }
}
