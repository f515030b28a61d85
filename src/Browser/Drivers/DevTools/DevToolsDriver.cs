using Fluent.Browser.Drivers.Messaging;

namespace Fluent.Browser.Drivers.DevTools;

/// <summary>A session over the Chrome DevTools Protocol: one browser context and its windows.</summary>
internal sealed class DevToolsDriver : IDriver, IPageEvents, IRawDevTools
{
    private readonly IAsyncDisposable _lease;
    private readonly StateMonitor _monitor = new();
    private readonly List<DevToolsWindow> _windows = [];

    private DevToolsDriver(DevToolsBrowser browser, IAsyncDisposable lease, Capabilities capabilities, DriverHost host)
    {
        Browser = browser;
        _lease = lease;
        Capabilities = capabilities;
        Host = host;
        Network = new(this);
        Emulation = new(this);
        Downloads = new(this);
        Channels = new(Settings);
    }

    public string SessionId { get; private set; } = Guid.NewGuid().ToString("N");

    /// <summary>The id of the browser context.</summary>
    public string ContextId { get; private set; } = DevToolsBrowser.DefaultContext;

    public Capabilities Capabilities { get; }

    public AutomationProtocol Protocol => AutomationProtocol.DevTools;

    // Waits hold nothing up here. The limit only ends one whose caller has gone.
    public TimeSpan LongestWait => TimeSpan.FromSeconds(2);

    public IWindow FirstWindow { get; private set; } = null!;

    public DevToolsBrowser Browser { get; }

    public DriverHost Host { get; }

    public ICookieJar Cookies => new DevToolsCookies(this);

    public TargetSettings Settings { get; } = new();

    public DevToolsNetwork Network { get; }

    public DevToolsEmulation Emulation { get; }

    public DevToolsDownloads Downloads { get; }

    public DevToolsChannels Channels { get; }

    /// <param name="lease">Disposed with the session, or now if the session cannot start.</param>
    public static async Task<IDriver> StartAsync(
        DevToolsBrowser browser,
        SpareContexts spares,
        IAsyncDisposable lease,
        Capabilities capabilities,
        Device? device,
        DriverHost host,
        CancellationToken cancellationToken
    )
    {
        var driver = new DevToolsDriver(browser, lease, capabilities, host);
        try
        {
            await driver.OpenContextAsync(spares, device, cancellationToken).ConfigureAwait(false);
            return driver;
        }
        catch (Exception error)
        {
            await driver.DisposeAsync().ConfigureAwait(false);
            if (error is BrowserException)
            {
                throw new SessionStartException(
                    $"The browser started, but could not open a window. {error.Message}",
                    error
                );
            }

            throw;
        }
    }

    /// <summary>
    /// Takes over the default context, and the window that is open in it, of a browser that somebody else started and
    /// will end.
    /// </summary>
    /// <param name="connection">Disposed with the session, or now if the browser cannot be joined.</param>
    public static async Task<DevToolsDriver> JoinAsync(
        JsonConnection connection,
        Capabilities capabilities,
        Device? device,
        DriverHost host,
        CancellationToken cancellationToken
    )
    {
        var browser = new DevToolsBrowser(connection);
        var driver = new DevToolsDriver(
            browser,
            Nito.Disposables.AsyncDisposable.Create(LeaveAsync),
            capabilities,
            host
        );
        try
        {
            // The browser attaches to the pages that are open before it answers.
            browser.Register(DevToolsBrowser.DefaultContext, driver);
            await browser.ConnectAsync(host.Options.RequestTimeout, cancellationToken).ConfigureAwait(false);
            var first = driver._monitor.Read(driver._windows.FirstOrDefault)
                ?? (DevToolsWindow)await driver.OpenWindowAsync(cancellationToken).ConfigureAwait(false);
            await first.Target.Ready.WaitAsync(cancellationToken).ConfigureAwait(false);
            await driver
                .Emulation.EmulateAsync(new Emulation { Device = device }, cancellationToken)
                .ConfigureAwait(false);
            driver.FirstWindow = first;
            return driver;
        }
        catch
        {
            await driver.DisposeAsync().ConfigureAwait(false);
            throw;
        }

        ValueTask LeaveAsync()
        {
            browser.Unregister(DevToolsBrowser.DefaultContext);
            connection.Dispose();
            return default;
        }
    }

    public Task<IReadOnlyList<IWindow>> GetWindowsAsync(CancellationToken cancellationToken) =>
        Task.FromResult(_monitor.Read<IReadOnlyList<IWindow>>(() => [.. _windows]));

    public Task<IWindow> OpenWindowAsync(CancellationToken cancellationToken) =>
        CreateTargetAsync(new() { ["url"] = "about:blank" }, cancellationToken);

    public Task<IWindow> OpenWindowApartAsync(CancellationToken cancellationToken) =>
        CreateTargetAsync(new() { ["url"] = "about:blank", ["newWindow"] = true }, cancellationToken);

    public T? Feature<T>()
        where T : class =>
        this as T
        ?? Network as T
        ?? Emulation as T
        ?? Channels as T
        ?? new DevToolsInputMethod(this) as T
        ?? new DevToolsVisibility() as T;

    public void Watch(PageEventKind kind)
    {
        if (kind is PageEventKind.Network or PageEventKind.WebSockets)
        {
            Network.EnableAsync(CancellationToken.None).IgnoreFailure();
        }
        else if (kind == PageEventKind.Downloads)
        {
            Downloads.ThrowIfMissing();
            if (ContextId == DevToolsBrowser.DefaultContext)
            {
                // Somebody else's browser keeps its own download folder until a test asks for downloads.
                Downloads.EnableAsync(CancellationToken.None).IgnoreFailure();
            }
        }
    }

    public Task UntilWatchingAsync(CancellationToken cancellationToken) => Network.UntilEnabledAsync(cancellationToken);

    public async ValueTask DisposeAsync()
    {
        if (ContextId != DevToolsBrowser.DefaultContext)
        {
            Browser.Unregister(ContextId);
            await DisposeContextAsync().WaitAsync(Deadline.Grace).IgnoringFailure();
        }

        await _lease.DisposeAsync().ConfigureAwait(false);
    }

    Task<JsonElement> IRawProtocol.SendAsync(
        IWindow window,
        string method,
        JsonObject parameters,
        CancellationToken cancellationToken
    ) => ((DevToolsWindow)window).Target.SendAsync(method, parameters, cancellationToken);

    // Targets report every event that they get.
    Task<IAsyncDisposable?> IRawProtocol.SubscribeAsync(string name, CancellationToken cancellationToken) =>
        Task.FromResult<IAsyncDisposable?>(null);

    /// <summary>Sends a message to the browser itself, or to one of its targets.</summary>
    public Task<JsonElement> SendAsync(string method, JsonObject? parameters, CancellationToken cancellationToken) =>
        SendAsync(method, parameters, null, cancellationToken);

    /// <inheritdoc cref="SendAsync(string, JsonObject?, CancellationToken)"/>
    public Task<JsonElement> SendAsync(
        string method,
        JsonObject? parameters,
        string? sessionId,
        CancellationToken cancellationToken
    ) =>
        Host.ExchangeAsync(method, parameters, () =>
            Browser
                .Connection.SendAsync(method, parameters, sessionId, Host.Options.RequestTimeout, cancellationToken)
                .NamingVersionAsync(this, method)
        );

    /// <summary>Adds this session's browser context to a message's parameters.</summary>
    public JsonObject InContext(JsonObject parameters)
    {
        if (ContextId != DevToolsBrowser.DefaultContext)
        {
            parameters["browserContextId"] = ContextId;
        }

        return parameters;
    }

    public bool HasFrame(string frameId) =>
        _monitor.Read(() => _windows.Exists(window => window.Frames.Contains(frameId)));

    public DevToolsTarget AddWindow(string sessionId, string targetId)
    {
        var window = new DevToolsWindow(this, sessionId, targetId);
        _monitor.Change(() => _windows.Add(window));
        if (FirstWindow is not null)
        {
            Host.Events.Post(new WindowOpened(targetId));
        }

        return window.Target;
    }

    public void RemoveWindow(DevToolsWindow window) => _monitor.Change(() => _windows.Remove(window));

    public ValueTask UntilRemovedAsync(DevToolsWindow window, CancellationToken cancellationToken) =>
        _monitor.UntilAsync(() => !_windows.Contains(window), cancellationToken);

    private async Task OpenContextAsync(SpareContexts spares, Device? device, CancellationToken cancellationToken)
    {
        // Neither is cancellable: a context whose id never arrived could not be disposed.
        var proxy = ContextProxy.For(Capabilities, Host);
        var spare = proxy is null ? await spares.TakeAsync().ConfigureAwait(false) : null;
        ContextId = spare?.Id ?? await CreateContextAsync(proxy ?? []).ConfigureAwait(false);
        SessionId = ContextId;
        Browser.Register(ContextId, this);

        await Emulation.EmulateAsync(new Emulation { Device = device }, cancellationToken).ConfigureAwait(false);
        var downloads = Downloads.EnableAsync(cancellationToken);
        var opening = spare is null
            ? OpenWindowAsync(cancellationToken)
            : UntilReadyAsync(Browser.Claim(spare.TargetId, this), cancellationToken);
        FirstWindow = await opening.ConfigureAwait(false);
        await downloads.ConfigureAwait(false);
    }

    private async Task<string> CreateContextAsync(JsonObject settings)
    {
        settings["disposeOnDetach"] = true;
        var created = await SendAsync("Target.createBrowserContext", settings, CancellationToken.None)
            .ConfigureAwait(false);
        return created.Text("browserContextId");
    }

    /// <summary>Ends once the pages have, unless the browser may be writing a download. It clears up alone.</summary>
    private Task DisposeContextAsync()
    {
        Task disposed = SendAsync("Target.disposeBrowserContext", InContext([]), CancellationToken.None);
        disposed.IgnoreFailure();
        return Downloads.HasBegunAny
            ? disposed
            : Task.WhenAny(disposed, _monitor.UntilAsync(() => _windows.Count == 0, CancellationToken.None).AsTask());
    }

    private async Task<IWindow> CreateTargetAsync(JsonObject parameters, CancellationToken cancellationToken)
    {
        var created = await SendAsync("Target.createTarget", InContext(parameters), cancellationToken)
            .ConfigureAwait(false);

        // The browser attaches to a target before it answers the request that made it.
        var window = _monitor.Read(() => _windows.Find(window => window.Handle == created.Text("targetId")))
            ?? throw ProtocolException.WindowClosed();
        return await UntilReadyAsync(window, cancellationToken).ConfigureAwait(false);
    }

    private static async Task<IWindow> UntilReadyAsync(DevToolsWindow window, CancellationToken cancellationToken)
    {
        await window.Target.Ready.WaitAsync(cancellationToken).ConfigureAwait(false);
        return window;
    }
}
