using Fluent.Browser.Drivers.WebDriver;

namespace Fluent.Browser.Drivers.Appium;

/// <summary>
/// A session on Appium: the app's own screen, and a WebDriver driver for each of its web views. One of these contexts
/// is current.
/// </summary>
internal sealed class AppDriver : IDriver
{
    public const string NativeContext = "NATIVE_APP";

    private readonly ServerSession _session;
    private readonly WebDriverDriver _native;
    private volatile WebDriverDriver _current;

    private AppDriver(ServerSession session, AppPlatform platform, string context)
    {
        _session = session;
        _native = new WebDriverDriver(session, null, null, NativeContext);
        _current = DriverFor(context);
        session.InContext = _current.Cursor;
        Screen = new AppScreen(_native.Cursor, platform);
        FirstWindow = WindowOf(_current);
    }

    public string SessionId => _session.Id;

    public Capabilities Capabilities => _session.Granted;

    public AutomationProtocol Protocol => _current.Protocol;

    public TimeSpan LongestWait => _current.LongestWait;

    public IWindow FirstWindow { get; }

    public ICookieJar Cookies => WebView("have cookies").Cookies;

    public AppScreen Screen { get; }

    /// <summary>That of the context which commands go to.</summary>
    public Cursor Cursor => _current.Cursor;

    public static async Task<IDriver> StartAsync(
        ServerSession session,
        Capabilities asked,
        CancellationToken cancellationToken
    )
    {
        try
        {
            var context = AppiumCapabilities.AskForAPage(asked)
                ? await AskForContextAsync().WaitAsync(cancellationToken).ConfigureAwait(false)
                : NativeContext;
            return context is null
                ? new WebDriverDriver(session, Device.RequestedBy(asked), null)
                : new AppDriver(session, AppiumCapabilities.PlatformOf(asked), context);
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
                return
                    await session.SendAsync("appium/getAppiumContext").ConfigureAwait(false)
                        is { ValueKind: JsonValueKind.String } name
                    ? name.GetString()
                    : null;
            }
            catch (ProtocolException error) when (error.IsUnsupported())
            {
                // Appium's drivers for browsers alone have no contexts.
                return null;
            }
        }
    }

    public Task<IReadOnlyList<IWindow>> GetWindowsAsync(CancellationToken cancellationToken) =>
        WebView("have windows").GetWindowsAsync(cancellationToken);

    public Task<IWindow> OpenWindowAsync(CancellationToken cancellationToken) =>
        WebView("open a window").OpenWindowAsync(cancellationToken);

    public T? Feature<T>()
        where T : class => this as T ?? (_current == _native ? _native as T : _current.Feature<T>());

    /// <summary>Moves the server to a context, which becomes the current one.</summary>
    /// <returns>The window that commands should go to there.</returns>
    public async Task<IWindow> SwitchContextAsync(string context, CancellationToken cancellationToken)
    {
        var driver = DriverFor(context);
        await driver.Cursor.TakeTurnAsync(() => Task.FromResult(driver), cancellationToken).ConfigureAwait(false);
        return WindowOf(_current = driver);
    }

    public ValueTask DisposeAsync() => _session.DisposeAsync();

    /// <summary>
    /// A web view gets a new one each time, since the app may have replaced it with another of the same name.
    /// </summary>
    private WebDriverDriver DriverFor(string context) =>
        context == NativeContext ? _native : new WebDriverDriver(_session, null, null, context);

    private IWindow WindowOf(WebDriverDriver driver) => driver == _native ? Screen : driver.FirstWindow;

    private WebDriverDriver WebView(string what) =>
        _current is var current && current == _native ? throw WebOnly.Error(what) : current;
}
