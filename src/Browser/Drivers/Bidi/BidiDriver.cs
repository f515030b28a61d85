using Nito.Disposables;

namespace Fluent.Browser.Drivers.Bidi;

/// <summary>A session over WebDriver BiDi: one user context and its windows.</summary>
internal sealed class BidiDriver : IDriver, IPageEvents, IRawBidi
{
    private const string DefaultUserContext = "default";

    private readonly IAsyncDisposable _lease;
    private readonly StateMonitor _monitor = new();
    private readonly List<BidiWindow> _windows = [];
    private readonly BidiChannels _channels;
    private readonly BidiSockets _sockets;
    private Task _subscribed = Task.CompletedTask;

    private BidiDriver(BidiBrowser browser, IAsyncDisposable lease, Capabilities capabilities, DriverHost host)
    {
        Browser = browser;
        _lease = lease;
        Capabilities = capabilities;
        Host = host;
        Network = new(this);
        Emulation = new(this);
        Downloads = new(this);
        Proxy = new(this);
        Cookies = new BidiCookies(this);
        _channels = new(this);
        _sockets = new(host, _channels);
    }

    public string SessionId => UserContext;

    public string UserContext { get; private set; } = DefaultUserContext;

    public Capabilities Capabilities { get; }

    public AutomationProtocol Protocol => AutomationProtocol.Bidi;

    // Waits hold nothing up here. The limit only ends one whose caller has gone.
    public TimeSpan LongestWait => TimeSpan.FromSeconds(2);

    public IWindow FirstWindow { get; private set; } = null!;

    public ICookieJar Cookies { get; }

    public BidiBrowser Browser { get; }

    public DriverHost Host { get; }

    public BidiNetwork Network { get; }

    public BidiEmulation Emulation { get; }

    public BidiDownloads Downloads { get; }

    public BidiProxy Proxy { get; }

    public IReadOnlyList<BidiWindow> Windows => _monitor.Read<BidiWindow[]>(() => [.. _windows]);

    /// <summary>Starts a session in a user context of its own, in a browser on this machine.</summary>
    /// <param name="lease">Disposed with the session, or now if the session cannot start.</param>
    public static Task<IDriver> StartInNewContextAsync(
        BidiBrowser browser,
        IAsyncDisposable lease,
        Capabilities capabilities,
        DriverHost host,
        CancellationToken cancellationToken
    ) =>
        new BidiDriver(browser, lease, capabilities, host).StartAsync(async driver =>
        {
            var settings = new JsonObject
            {
                ["acceptInsecureCerts"] = capabilities["acceptInsecureCerts"]?.Deserialize<JsonNode>(),
                ["proxy"] = await driver.Proxy.ChooseAsync(cancellationToken).ConfigureAwait(false),
            };

            // Not cancellable: a context whose id never arrived could not be removed.
            driver.UserContext = (
                await driver
                    .SendAsync("browser.createUserContext", settings.WithoutNulls(), CancellationToken.None)
                    .ConfigureAwait(false)
            ).Text("userContext");
            browser.Register(driver);
            await driver
                .Emulation.EmulateAsync(new Emulation { Device = Device.RequestedBy(capabilities) }, cancellationToken)
                .ConfigureAwait(false);
            await driver.Downloads.EnableAsync(cancellationToken).ConfigureAwait(false);
            return await driver.OpenWindowAsync(cancellationToken).ConfigureAwait(false);
        });

    /// <summary>
    /// Takes over the windows of a browser that a server has started for this session alone. The connection is closed
    /// with the session.
    /// </summary>
    public static Task<IDriver> JoinAsync(
        BidiBrowser browser,
        Capabilities granted,
        Device? device,
        DriverHost host,
        CancellationToken cancellationToken
    ) =>
        new BidiDriver(
            browser,
            Disposable.Create(browser.Connection.Dispose).ToAsyncDisposable(),
            granted,
            host
        ).StartAsync(async driver =>
        {
            await browser
                .SetUpAsync(granted.Family == BrowserFamily.Firefox, host.Options.RequestTimeout, cancellationToken)
                .ConfigureAwait(false);
            browser.Register(driver);
            foreach (
                var context in (
                    await driver
                        .SendAsync("browsingContext.getTree", new() { ["maxDepth"] = 0 }, cancellationToken)
                        .ConfigureAwait(false)
                )
                    .GetProperty("contexts")
                    .EnumerateArray()
            )
            {
                browser.Adopt(context);
            }

            // The driver itself emulates whatever is more than a viewport.
            await driver
                .Emulation.EmulateAsync(
                    new Emulation { Device = device is { IsMobile: false, HasTouch: false } ? device : null },
                    cancellationToken
                )
                .ConfigureAwait(false);
            var window = driver.Windows is [var first, ..]
                ? first
                : await driver.OpenWindowAsync(cancellationToken).ConfigureAwait(false);

            // Its document is older than the page script, which users' scripts need.
            await ((BidiFrame)window.Top)
                .EvaluateInSandboxAsync(PageScriptSource.Installer, cancellationToken)
                .ConfigureAwait(false);
            return window;
        });

    public Task<IReadOnlyList<IWindow>> GetWindowsAsync(CancellationToken cancellationToken) =>
        Task.FromResult<IReadOnlyList<IWindow>>(Windows);

    public async Task<IWindow> OpenWindowAsync(CancellationToken cancellationToken)
    {
        using var turn = await Browser.Focus.TakeAsync(cancellationToken).ConfigureAwait(false);

        // Not a tab, which would be hidden behind the next one.
        var context = (
            await SendAsync(
                    "browsingContext.create",
                    new() { ["type"] = "window", ["userContext"] = UserContext },
                    cancellationToken
                )
                .ConfigureAwait(false)
        ).Text("context");

        // The browser announces a context before it answers the request that made it.
        return Windows.FirstOrDefault(window => window.Handle == context) ?? throw ProtocolException.WindowClosed();
    }

    public T? Feature<T>()
        where T : class =>
        this as T
        ?? Network as T
        ?? Emulation as T
        ?? _channels as T
        ?? (Capabilities.Family == BrowserFamily.Firefox ? new FirefoxVisibility() as T : null);

    public void Watch(PageEventKind kind)
    {
        switch (kind)
        {
            case PageEventKind.Network:
                HoldUntil(Network.WatchAsync());
                break;
            case PageEventKind.Downloads:
                Downloads.ThrowIfMissing();
                break;
            case PageEventKind.WebSockets:
                // A page that never answers must still be left.
                HoldUntil(_sockets.WatchAsync().WaitAsync(Deadline.Grace));
                break;
        }
    }

    public Task UntilWatchingAsync(CancellationToken cancellationToken) =>
        UntilConfiguredAsync(cancellationToken).AsTask();

    public async ValueTask DisposeAsync()
    {
        Browser.Unregister(this);
        if (UserContext != DefaultUserContext)
        {
            await SendAsync(
                    "browser.removeUserContext",
                    new() { ["userContext"] = UserContext },
                    CancellationToken.None
                )
                .WaitAsync(Deadline.Grace)
                .IgnoringFailure();
        }

        await _lease.DisposeAsync().ConfigureAwait(false);
    }

    public Task<JsonElement> SendAsync(string method, JsonObject parameters, CancellationToken cancellationToken) =>
        Host.ExchangeAsync(method, parameters, () =>
            Browser
                .Connection.SendAsync(method, parameters, null, Host.Options.RequestTimeout, cancellationToken)
                .NamingVersionAsync(this, method)
        );

    Task<JsonElement> IRawProtocol.SendAsync(
        IWindow window,
        string method,
        JsonObject parameters,
        CancellationToken cancellationToken
    ) => SendAsync(method, parameters, cancellationToken);

    async Task<IAsyncDisposable?> IRawProtocol.SubscribeAsync(string name, CancellationToken cancellationToken)
    {
        var id = (
            await ConfigureAsync("session.subscribe", new() { ["events"] = new JsonArray(name) }, cancellationToken)
                .ConfigureAwait(false)
        ).Text("subscription");
        return AsyncDisposable.Create(() =>
            new ValueTask(
                SendAsync(
                    "session.unsubscribe",
                    new() { ["subscriptions"] = new JsonArray(id) },
                    CancellationToken.None
                )
            )
        );
    }

    /// <summary>Sends a command that holds for all of the session's windows, present and future.</summary>
    public Task<JsonElement> ConfigureAsync(string method, JsonObject parameters, CancellationToken cancellationToken)
    {
        parameters["userContexts"] = new JsonArray(UserContext);
        return SendAsync(method, parameters, cancellationToken);
    }

    /// <inheritdoc cref="BidiBrowser.RevealWorkerRequestsAsync" path="/summary"/>
    public async Task RevealWorkerRequestsAsync(CancellationToken cancellationToken)
    {
        var isLocalFirefox = UserContext != DefaultUserContext;
        if (isLocalFirefox && !await Browser.RevealWorkerRequestsAsync(cancellationToken).ConfigureAwait(false))
        {
            // No command fails for it, since pages and their dedicated workers are still covered.
            Host.Logger.BrowserTooOld(Capabilities, "see the requests of shared and service workers", "moz:scope");
        }
    }

    /// <summary>
    /// Keeps later commands from the page until a setting that nobody awaits is in force. BiDi runs commands in no
    /// fixed order.
    /// </summary>
    public void HoldUntil(Task setting) =>
        _monitor.Change(() => _subscribed = _subscribed.IsCompleted ? setting : Task.WhenAll(_subscribed, setting));

    /// <summary>Waits for what <see cref="HoldUntil"/> was given.</summary>
    public async ValueTask UntilConfiguredAsync(CancellationToken cancellationToken)
    {
        await _monitor.Read(() => _subscribed).WaitAsync(cancellationToken).IgnoringFailure();
        cancellationToken.ThrowIfCancellationRequested();
    }

    /// <param name="register">Gets the window's top frame before anybody else can.</param>
    public void AddWindow(string context, string? clientWindow, Action<BidiFrame> register)
    {
        var window = new BidiWindow(this, context, clientWindow);
        register(window.Frame);
        _monitor.Change(() => _windows.Add(window));
        Network.OnWindowOpened(window);
        if (FirstWindow is not null)
        {
            Host.Events.Post(new WindowOpened(context));
        }
    }

    public void RemoveWindow(BidiWindow window) => _monitor.Change(() => _windows.Remove(window));

    public ValueTask UntilRemovedAsync(BidiWindow window, CancellationToken cancellationToken) =>
        _monitor.UntilAsync(() => !_windows.Contains(window), cancellationToken);

    /// <param name="frame">The one that it is about, if any.</param>
    public void OnEvent(BidiFrame? frame, string method, JsonElement parameters)
    {
        Host.RawEvents.Report(method, parameters);
        frame?.Progress.OnEvent(method, parameters);
        if (method == "network.responseStarted" && !Browser.AnnouncesDownloads)
        {
            frame?.Progress.EndUnlessCommittedAsync(parameters).IgnoreFailure();
        }

        if (method == "browsingContext.navigationCommitted" && frame is not null && frame == frame.Window.Frame)
        {
            Host.VisitedOrigins.Add(frame.Progress.Url);
        }

        switch (method)
        {
            case "browsingContext.contextCreated"
                when frame is not null && parameters.Find("originalOpener") is not null:
                Emulation.PopUps.OnOpened(frame.Window);
                break;
            case "log.entryAdded":
                BidiLog.Report(Host, parameters);
                break;
            case "script.message" when parameters.Text("channel") == BidiPopUps.Channel:
                Emulation.PopUps.OnAskedFor(parameters.GetProperty("data").Text("value"));
                break;
            case "script.message" when frame is not null:
                _channels.OnMessage(frame, parameters);
                break;
            case "browsingContext.userPromptOpened":
                ReportDialog(parameters);
                break;
            case "browsingContext.downloadWillBegin" or "browsingContext.downloadEnd":
                Downloads.OnEvent(method, parameters);
                break;
            case "browsingContext.navigationStarted"
            or "browsingContext.navigationCommitted" when parameters.TextOrNull("url") is { } url:
                HoldUntil(Emulation.Permissions.ExtendToAsync(url, CancellationToken.None));
                break;
            case "network.beforeRequestSent"
            or "network.responseStarted"
            or "network.responseCompleted"
            or "network.fetchError":
                Network.OnEvent(method, parameters);
                break;
        }
    }

    private async Task<IDriver> StartAsync(Func<BidiDriver, Task<IWindow>> open)
    {
        try
        {
            FirstWindow = await open(this).ConfigureAwait(false);
            return this;
        }
        catch (Exception error)
        {
            await DisposeAsync().ConfigureAwait(false);
            if (error is BrowserException and not UnsupportedCommandException)
            {
                throw new SessionStartException(
                    $"The browser started, but could not open a window. {error.Message}",
                    error
                );
            }

            throw;
        }
    }

    private void ReportDialog(JsonElement dialog)
    {
        var kind = Enum.TryParse<DialogKind>(dialog.Text("type"), ignoreCase: true, out var known)
            ? known
            : DialogKind.Unknown;
        Host.ReportDialogAsync(kind, dialog.TextOrNull("message") ?? "", (accept, text) =>
        {
            var answer = new JsonObject
            {
                ["context"] = dialog.Text("context"),
                ["accept"] = accept,
                ["userText"] = kind == DialogKind.Prompt ? text ?? dialog.TextOrNull("defaultValue") : null,
            };
            return SendAsync("browsingContext.handleUserPrompt", answer.WithoutNulls(), CancellationToken.None);
        });
    }
}
