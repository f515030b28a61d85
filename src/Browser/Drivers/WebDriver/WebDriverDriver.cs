namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>A session over WebDriver's HTTP, in either dialect. It sends nothing until a command needs it to.</summary>
internal sealed class WebDriverDriver : IDriver
{
    private readonly IAsyncDisposable? _lease;
    private readonly FileTransfer? _files;

    // Touched only in a turn.
    private readonly List<WebDriverWindow> _windows;

    /// <param name="device">What the capabilities asked for.</param>
    /// <param name="lease">On the local driver, if there is one.</param>
    /// <param name="context">The Appium context that it drives, or null for another server.</param>
    public WebDriverDriver(ServerSession session, Device? device, IAsyncDisposable? lease, string? context = null)
    {
        Session = session;
        Device = device;
        _lease = lease;
        _files = lease is null ? new FileTransfer(session) : null;
        _windows = [new WebDriverWindow(this, handle: null)];
        FirstWindow = _windows[0];
        Cursor = new Cursor(session, _windows[0], context);
        Tunnel = new DevToolsTunnel(Cursor, session.Granted);
        PageSetUp = new PageSetUp(session.Granted);
        Input = session.Dialect == Dialect.W3C ? new ActionsInput(Cursor) : new JsonWireInput(Cursor);
    }

    public string SessionId => Session.Id;

    public Capabilities Capabilities => Session.Granted;

    public AutomationProtocol Protocol =>
        Session.Dialect == Dialect.W3C ? AutomationProtocol.WebDriver : AutomationProtocol.JsonWire;

    // The server takes one command at a time, so a wait holds up all the others.
    public TimeSpan LongestWait => TimeSpan.FromMilliseconds(100);

    public IWindow FirstWindow { get; }

    public ICookieJar Cookies { get; } = new WebDriverCookies();

    public ServerSession Session { get; }

    public Device? Device { get; }

    public Cursor Cursor { get; }

    /// <summary>Whether the server has ever given a script's result.</summary>
    public bool HasRunScript { get; set; }

    public DevToolsTunnel Tunnel { get; }

    public PageSetUp PageSetUp { get; }

    /// <summary>The dialect's own way to send input.</summary>
    public StandardInput Input { get; }

    public Task<IReadOnlyList<IWindow>> GetWindowsAsync(CancellationToken cancellationToken) =>
        Cursor.TakeTurnAsync<IReadOnlyList<IWindow>>(
            async () => [.. await ListWindowsAsync().ConfigureAwait(false)],
            cancellationToken
        );

    public Task<IWindow> OpenWindowAsync(CancellationToken cancellationToken) =>
        Cursor.TakeTurnAsync<IWindow>(
            async () =>
            {
                // Both ways of opening a window need one that is still open.
                var before = (await ListWindowsAsync().ConfigureAwait(false)).ToList();
                var opener = before.LastOrDefault() ?? throw ProtocolException.WindowClosed();
                await Cursor.MoveToAsync(opener.TopFrame).ConfigureAwait(false);
                if (Session.Dialect == Dialect.W3C)
                {
                    var created = await Cursor
                        .SendAsync("createWindow", new() { ["type"] = "tab" })
                        .ConfigureAwait(false);
                    return WindowWith(created.Expect(JsonValueKind.Object, "createWindow").Text("handle"));
                }

                await Cursor.ExecuteAsync("window.open('about:blank', '_blank', 'noopener');").ConfigureAwait(false);
                WebDriverWindow? opened = null;
                await Retry
                    .UntilAsync(
                        async () =>
                            (opened = (await ListWindowsAsync().ConfigureAwait(false)).Except(before).FirstOrDefault())
                                is not null,
                        new Deadline(Session.Host.Timeouts.PageLoad),
                        cancellationToken
                    )
                    .ConfigureAwait(false);
                return opened
                    ?? throw new BrowserException(
                        "The browser opened no window. JsonWire must ask the page for one, "
                            + "which a pop-up blocker refuses."
                    );
            },
            cancellationToken
        );

    public T? Feature<T>()
        where T : class => this as T ?? _files as T;

    /// <summary>Sends a protocol command for the user, in the window that their other commands go to.</summary>
    /// <param name="current">This driver's window, or that of a driver on top of it.</param>
    public Task<JsonElement> SendForUserAsync(WireRequest request, IWindow current, CancellationToken cancellationToken)
    {
        // These need no window, and must not wait behind a command that is stuck.
        if (!request.Endpoint.Route.Contains($":{WebDriverEndpoint.SessionVariable}/", StringComparison.Ordinal))
        {
            return Session.SendAsync(request).WaitAsync(cancellationToken);
        }

        return Cursor.TakeTurnAsync(
            async () =>
            {
                if (current is not INativeScreen)
                {
                    await Cursor
                        .HandOverAsync(await OwnWindowAsync().ConfigureAwait(false), request.Endpoint)
                        .ConfigureAwait(false);
                }

                if (request.Endpoint.Name == "switchAppiumContext")
                {
                    Session.InContext = null;
                }

                return await (
                    Session.AnswersEveryDialog ? Cursor.SendAsync(request) : Session.SendAsync(request)
                ).ConfigureAwait(false);
            },
            cancellationToken,
            isForUser: true
        );

        async Task<WebDriverWindow?> OwnWindowAsync()
        {
            try
            {
                if (current is WebDriverWindow own)
                {
                    return own;
                }

                await Cursor.LearnFirstHandleAsync().ConfigureAwait(false);
                return WindowWith(await current.GetHandleAsync(cancellationToken).ConfigureAwait(false));
            }
            catch (ProtocolException error) when (error.Error == ProtocolException.NoSuchWindow)
            {
                return null;
            }
        }
    }

    public async ValueTask DisposeAsync()
    {
        await Session.DisposeAsync().ConfigureAwait(false);
        if (_lease is not null)
        {
            await _lease.DisposeAsync().ConfigureAwait(false);
        }
    }

    /// <summary>
    /// In a turn: the open windows, in the order in which they were first seen, since a server lists them in any.
    /// </summary>
    public async Task<IReadOnlyList<WebDriverWindow>> ListWindowsAsync()
    {
        await Cursor.LearnFirstHandleAsync().ConfigureAwait(false);
        var open = (await Cursor.SendAsync("getWindowHandles").ConfigureAwait(false))
            .AsItems("getWindowHandles")
            .Select(handle => WindowWith(handle.ToString()))
            .ToList();
        foreach (var closed in _windows.Except(open).ToList())
        {
            closed.IsClosed = true;
            _windows.Remove(closed);
        }

        return _windows;
    }

    private WebDriverWindow WindowWith(string handle)
    {
        if (_windows.Find(window => window.Handle == handle) is not { } window)
        {
            window = new WebDriverWindow(this, handle);
            _windows.Add(window);
        }

        return window;
    }
}
