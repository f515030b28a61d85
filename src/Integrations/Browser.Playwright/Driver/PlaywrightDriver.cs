using Fluent.Browser.Drivers.DevTools;
using Nito.Disposables;

namespace Fluent.Browser.Playwright;

/// <summary>A session over Playwright: one browser context and its pages.</summary>
internal sealed class PlaywrightDriver : IDriver
{
    private readonly Lock _lock = new();
    private readonly List<PlaywrightWindow> _windows = [];
    private readonly CollectionAsyncDisposable _borrowings = new();
    private readonly IAsyncDisposable? _ownership;
    private readonly PlaywrightEvents _events;

    /// <param name="ownership">Closes the context, or null if that is the user's.</param>
    private PlaywrightDriver(IBrowserContext context, IAsyncDisposable? ownership, Capabilities asked, DriverHost host)
    {
        Context = context;
        _ownership = ownership;
        Host = host;
        var engine = context.Browser?.BrowserType.Name;
        Capabilities = asked
            .With("browserName", asked.BrowserName ?? (engine == BrowserType.Chromium ? "chrome" : engine))
            .With("browserVersion", context.Browser?.Version);
        DevTools = engine == BrowserType.Chromium ? new(this) : null;
        Network = new(this);
        Emulation = new(this);
        _events = new(this);

        // Playwright holds a cookie's expiry in a float, which is off by up to a minute.
        Cookies = DevTools is null ? new PlaywrightCookies(this) : new DevToolsCookies(DevTools);
    }

    public string SessionId { get; } = Guid.NewGuid().ToString("N");

    public Capabilities Capabilities { get; }

    public AutomationProtocol Protocol => AutomationProtocol.Playwright;

    // Waits hold nothing up here. The limit only ends one whose caller has gone.
    public TimeSpan LongestWait => TimeSpan.FromSeconds(2);

    public IWindow FirstWindow { get; private set; } = null!;

    public ICookieJar Cookies { get; }

    public IBrowserContext Context { get; }

    public DriverHost Host { get; }

    /// <summary>Whether we launched the browser. The user's own may be on another machine.</summary>
    public bool IsLaunchedHere { get; private init; }

    public PlaywrightNetwork Network { get; }

    public PlaywrightEmulation Emulation { get; }

    /// <summary>Null unless the browser is a Chromium.</summary>
    public PlaywrightDevTools? DevTools { get; }

    public PendingNavigations Navigations { get; } = new();

    public IReadOnlyList<PlaywrightWindow> Windows
    {
        get
        {
            lock (_lock)
            {
                _windows.RemoveAll(window => window.Page.IsClosed);
                return [.. _windows];
            }
        }
    }

    /// <summary>Starts a session in a context of its own.</summary>
    /// <param name="lease">Disposed with the session, or now if the session cannot start.</param>
    public static async Task<IDriver> StartAsync(
        NativeBrowser browser,
        IAsyncDisposable? lease,
        Capabilities capabilities,
        BrowserNewContextOptions? own,
        DriverHost host,
        CancellationToken cancellationToken
    )
    {
        IBrowserContext? context = null;
        var ownership = AsyncDisposable.Create(async () =>
        {
            await (context?.CloseAsync() ?? Task.CompletedTask)
                .WaitAsync(Deadline.Grace, CancellationToken.None)
                .IgnoringFailure();
            if (lease is not null)
            {
                await lease.DisposeAsync().ConfigureAwait(false);
            }
        });
        try
        {
            // Not cancellable: a context that never arrived could not be closed.
            var options = ContextOptions.For(capabilities, own, browser.BrowserType.Name, host);
            context = await host.CallAsync(
                    "Browser.newContext",
                    null,
                    () => browser.NewContextAsync(options),
                    CancellationToken.None
                )
                .ConfigureAwait(false);
            return await new PlaywrightDriver(context, ownership, capabilities, host)
            {
                IsLaunchedHere = lease is not null,
            }
                .OpenAsync(null, cancellationToken)
                .ConfigureAwait(false);
        }
        catch (Exception error)
        {
            await ownership.DisposeAsync().ConfigureAwait(false);
            if (error is ProtocolException)
            {
                throw new SessionStartException(
                    $"The browser started, but could not open a window. {error.Message}",
                    error
                );
            }

            throw;
        }
    }

    /// <summary>Starts a session in the user's own page.</summary>
    public static Task<IDriver> BorrowAsync(IPage page, DriverHost host, CancellationToken cancellationToken) =>
        new PlaywrightDriver(page.Context, null, Capabilities.FromJson("{}"), host).OpenAsync(page, cancellationToken);

    public Task<IReadOnlyList<IWindow>> GetWindowsAsync(CancellationToken cancellationToken) =>
        Task.FromResult<IReadOnlyList<IWindow>>(Windows);

    public async Task<IWindow> OpenWindowAsync(CancellationToken cancellationToken) =>
        WindowOf(
            await Host.CallAsync("BrowserContext.newPage", null, Context.NewPageAsync, cancellationToken)
                .ConfigureAwait(false)
        );

    public T? Feature<T>()
        where T : class =>
        _events as T
        ?? Network as T
        ?? Emulation as T
        ?? DevTools as T
        ?? new PlaywrightChannels(this) as T
        ?? (DevTools is null ? null : new DevToolsInputMethod(DevTools) as T);

    /// <summary>The window for a page, which is taken in when it is first met.</summary>
    public PlaywrightWindow WindowOf(IPage page)
    {
        lock (_lock)
        {
            if (_windows.Find(window => window.Page == page) is { } known)
            {
                return known;
            }

            var window = new PlaywrightWindow(this, page);
            _windows.Add(window);
            _events.Listen(window, isNews: FirstWindow is not null);
            window.Ready = Background.Run(() =>
                Task.WhenAll(Emulation.AdoptAsync(window), DevTools?.AdoptAsync(window) ?? Task.CompletedTask)
            );
            window.Ready.IgnoreFailure();
            return window;
        }
    }

    /// <summary>Has something undone when the session ends, if its context lives on.</summary>
    public void UndoAtEnd(IAsyncDisposable change) => _borrowings.AddAsync(change).AsTask().IgnoreFailure();

    public async ValueTask DisposeAsync()
    {
        _events.Dispose();
        await (_ownership ?? _borrowings).DisposeAsync().AsTask().IgnoringFailure();
    }

    private async Task<IDriver> OpenAsync(IPage? page, CancellationToken cancellationToken)
    {
        try
        {
            foreach (var open in Context.Pages.ToList())
            {
                WindowOf(open);
            }

            // Without its source in the message, which would bury a log.
            UndoAtEnd(
                await Host.CallAsync(
                        "BrowserContext.addInitScript",
                        null,
                        () => Context.AddInitScriptAsync(PageScriptSource.Installer),
                        cancellationToken
                    )
                    .ConfigureAwait(false)
            );
            FirstWindow = page is null
                ? await OpenWindowAsync(cancellationToken).ConfigureAwait(false)
                : WindowOf(page);
            return this;
        }
        catch
        {
            await DisposeAsync().ConfigureAwait(false);
            throw;
        }
    }
}
