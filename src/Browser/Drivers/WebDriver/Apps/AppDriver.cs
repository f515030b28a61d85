using System.Collections.Concurrent;

namespace Fluent.Browser.Drivers.WebDriver.Apps;

/// <summary>A session on Appium: the app's own screen, and a WebDriver driver for each of its web views. One of these contexts is current.</summary>
internal sealed class AppDriver : IDriver
{
    public const string NativeContext = "NATIVE_APP";

    private readonly ServerSession _session;
    private readonly ConcurrentDictionary<string, WebDriverDriver> _drivers = new();
    private volatile string _context;

    private AppDriver(ServerSession session, AppPlatform platform, string context)
    {
        (_session, _context, session.Context) = (session, context, context);
        Screen = new AppScreen(DriverOf(NativeContext).Cursor, platform);
        FirstWindow = WindowOf(context);
    }

    public string SessionId => _session.Id;

    public Capabilities Capabilities => _session.Granted;

    public AutomationProtocol Protocol => Current.Protocol;

    public TimeSpan LongestWait => Current.LongestWait;

    public IWindow FirstWindow { get; }

    public ICookieJar Cookies => WebView("have cookies").Cookies;

    public AppScreen Screen { get; }

    /// <summary>The context that commands go to.</summary>
    public string Context => _context;

    /// <summary>That of the current context.</summary>
    public Cursor Cursor => Current.Cursor;

    private WebDriverDriver Current => DriverOf(_context);

    public static async Task<IDriver> StartAsync(ServerSession session, Capabilities asked, CancellationToken cancellationToken)
    {
        try
        {
            var context = AppiumCapabilities.AskForAPage(asked) ? await AskForContextAsync().WaitAsync(cancellationToken).ConfigureAwait(false) : NativeContext;
            return context is null ? new WebDriverDriver(session, Device.RequestedBy(asked), null) : new AppDriver(session, AppiumCapabilities.PlatformOf(asked), context);
        }
        catch
        {
            await session.DisposeAsync().ConfigureAwait(false);
            throw;
        }

        async Task<string?> AskForContextAsync()
        {
            try
            {
                return await session.SendAsync("appium/getAppiumContext").ConfigureAwait(false) is { ValueKind: JsonValueKind.String } name ? name.GetString() : null;
            }
            catch (ProtocolException error) when (error.IsUnsupported())
            {
                // Appium's drivers for browsers alone have no contexts.
                return null;
            }
        }
    }

    public Task<IReadOnlyList<IWindow>> GetWindowsAsync(CancellationToken cancellationToken) => WebView("have windows").GetWindowsAsync(cancellationToken);

    public Task<IWindow> OpenWindowAsync(CancellationToken cancellationToken) => WebView("open a window").OpenWindowAsync(cancellationToken);

    public T? Feature<T>()
        where T : class => this as T ?? (_context == NativeContext ? Current as T : Current.Feature<T>());

    /// <summary>Moves the server to a context, which becomes the current one.</summary>
    /// <returns>The window that commands should go to there.</returns>
    public async Task<IWindow> SwitchContextAsync(string context, CancellationToken cancellationToken)
    {
        await DriverOf(context).Cursor.TakeTurnAsync(() => Task.FromResult(_context = context), cancellationToken).ConfigureAwait(false);
        return WindowOf(context);
    }

    public ValueTask DisposeAsync() => _session.DisposeAsync();

    private WebDriverDriver DriverOf(string context) => _drivers.GetOrAdd(context, name => new WebDriverDriver(_session, null, null, name));

    private IWindow WindowOf(string context) => context == NativeContext ? Screen : DriverOf(context).FirstWindow;

    private WebDriverDriver WebView(string what) => _context == NativeContext ? throw WebOnly.Error(what) : Current;
}
