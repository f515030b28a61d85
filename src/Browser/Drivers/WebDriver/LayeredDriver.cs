namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>
/// A server's session that is driven over a faster protocol. The server still names it, ends it, and takes its files
/// and protocol commands.
/// </summary>
/// <param name="fast">Its window handles must be the server's.</param>
internal sealed class LayeredDriver(IDriver fast, WebDriverDriver classic, TimeProvider time) : IDriver, IPageEvents
{
    private readonly SessionKeeper _keeper = new(classic.Session, time);

    public string SessionId => classic.SessionId;

    public Capabilities Capabilities => classic.Capabilities;

    public AutomationProtocol Protocol => fast.Protocol;

    public TimeSpan LongestWait => fast.LongestWait;

    public IWindow FirstWindow => fast.FirstWindow;

    public ICookieJar Cookies => fast.Cookies;

    public Task<IReadOnlyList<IWindow>> GetWindowsAsync(CancellationToken cancellationToken) =>
        fast.GetWindowsAsync(cancellationToken);

    public Task<IWindow> OpenWindowAsync(CancellationToken cancellationToken) =>
        fast.OpenWindowAsync(cancellationToken);

    public Task<IWindow> OpenWindowApartAsync(CancellationToken cancellationToken) =>
        fast.OpenWindowApartAsync(cancellationToken);

    public T? Feature<T>()
        where T : class => this as T ?? fast.Feature<T>() ?? classic.Feature<T>();

    public void Watch(PageEventKind kind)
    {
        if (kind == PageEventKind.Downloads)
        {
            throw new UnsupportedCommandException(
                "A browser on a server saves its downloads there, so this session cannot report them. "
                    + "A local browser can, and a Grid hands them over with WebDriver.DownloadAsync."
            );
        }

        fast.Require<IPageEvents>("raise page events").Watch(kind);
    }

    public async ValueTask DisposeAsync()
    {
        await _keeper.DisposeAsync().ConfigureAwait(false);
        await fast.DisposeAsync().ConfigureAwait(false);
        await classic.DisposeAsync().ConfigureAwait(false);
    }
}
