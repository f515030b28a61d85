using Nito.Disposables;

namespace Fluent.Browser.Sessions;

/// <summary>Starts a session's driver.</summary>
internal delegate Task<IDriver> DriverStarter(DriverHost host, CancellationToken cancellationToken);

/// <summary>A running driver, and all the state that depends on it. A reload swaps this one object.</summary>
internal sealed class Connection
{
    private readonly SessionContext _context;
    private readonly Registrations<Connection> _tabs = new();
    private bool _isEnded;

    private Connection(SessionContext context, DriverHost host, IDriver driver, IWindow firstWindow)
    {
        _context = context;
        Host = host;
        Driver = driver;
        Place = new CurrentPlace(firstWindow);
        context.Engine.OnVisit = driver.Feature<IPageEvents>() is null ? host.VisitedOrigins.Add : null;
        var engines = new Engines(context.Engine);
        Queries = new QueryRunner(context.Engine, Place, engines, driver.LongestWait);
        Actions = new ActionRunner(context.Engine, Place, engines, driver.LongestWait);
    }

    public DriverHost Host { get; }

    public IDriver Driver { get; }

    public CurrentPlace Place { get; }

    public QueryRunner Queries { get; }

    public ActionRunner Actions { get; }

    /// <summary>The state of features that ends with this driver, such as mocks and the page clock.</summary>
    public FeatureState State { get; private init; } = new();

    /// <summary>Ends a tab's connection, whose driver is not its own. It is null for a session's.</summary>
    private Func<Task>? EndTab { get; set; }

    /// <summary>
    /// Starts a driver, with its browser context and first window. Nothing is left behind if that fails.
    /// </summary>
    public static async Task<Connection> OpenAsync(
        SessionContext context,
        DriverStarter startDriver,
        CancellationToken cancellationToken
    )
    {
        var host = new DriverHost(
            context.Options,
            context.Timeouts,
            context.Events,
            context.Secrets,
            context.Logger,
            context.Lifetime
        );

        // A tab that crashes meanwhile never answers the messages that set it up.
        using var starting = CancellationTokenSource.CreateLinkedTokenSource(
            context.Lifetime.Closed,
            cancellationToken
        );
        try
        {
            var driver = await startDriver(host, starting.Token).ConfigureAwait(false);
            context.Logger.SessionStarted(driver.SessionId, driver.Capabilities, driver.Protocol);
            return new Connection(context, host, driver, driver.FirstWindow);
        }
        catch (Exception error)
        {
            host.Retire();
            await host.DisposeAsync().ConfigureAwait(false);
            if (error is not OperationCanceledException || !starting.IsCancellationRequested)
            {
                throw;
            }

            throw cancellationToken.IsCancellationRequested
                ? new OperationCanceledException(error.Message, error, cancellationToken)
                : new SessionStartException(
                    $"The session ended while it was starting: {context.Lifetime.Reason}.",
                    error
                );
        }
    }

    /// <summary>Gives a window runners of its own, on this driver and with this state.</summary>
    public Connection ForTab(SessionContext tab, IWindow window)
    {
        var connection = new Connection(tab, Host, Driver, window) { State = State };
        var links = new CollectionDisposable(
            _tabs.Add(connection),
            _context.Events.ShareWith(tab.Events),
            _context.Lifetime.Closed.Register(() => tab.Lifetime.Close(_context.Lifetime.Reason!))
        );
        connection.EndTab = async () =>
        {
            links.Dispose();
            if (!_isEnded)
            {
                await CloseAsync().WaitAsync(Deadline.Grace).IgnoringFailure();
            }
        };
        return connection;

        async Task CloseAsync() => await window.CloseAsync(_context.Lifetime.Closed).ConfigureAwait(false);
    }

    /// <param name="reason">For the log.</param>
    public async Task EndAsync(string reason)
    {
        if (Interlocked.Exchange(ref _isEnded, true))
        {
            return;
        }

        if (EndTab is not null)
        {
            await EndTab().ConfigureAwait(false);
            return;
        }

        foreach (var tab in _tabs.Entries)
        {
            tab.Value._context.Lifetime.Close($"it is a tab of a session that has ended, since {reason}");
            tab.Value._context.Events.Complete();
        }

        Host.Retire();
        await Driver.DisposeAsync().ConfigureAwait(false);
        _context.Logger.SessionEnded(Driver.SessionId, reason);
        await Host.DisposeAsync().ConfigureAwait(false);
    }
}
