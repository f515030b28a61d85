using Fluent.Browser.Secrets;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace Fluent.Browser.Client;

/// <summary>Starts a session's driver.</summary>
internal delegate Task<IDriver> DriverStarter(DriverHost host, CancellationToken cancellationToken);

/// <summary>The parts of one session, and its start and end.</summary>
internal sealed class Session
{
    private static readonly Dictionary<Type, PageEventKind> PageEventKinds = new()
    {
        [typeof(ConsoleMessage)] = PageEventKind.Page,
        [typeof(PageError)] = PageEventKind.Page,
        [typeof(WindowOpened)] = PageEventKind.Page,
        [typeof(DownloadFinished)] = PageEventKind.Downloads,
        [typeof(DownloadFailed)] = PageEventKind.Downloads,
        [typeof(NetworkRequest)] = PageEventKind.Network,
        [typeof(NetworkResponse)] = PageEventKind.Network,
        [typeof(WebSocketFrame)] = PageEventKind.WebSockets,
    };

    private readonly DriverStarter _startDriver;
    private readonly Lazy<Task> _closing;

    private Session(RemoteOptions options, DriverStarter startDriver)
    {
        (Options, _startDriver) = (options, startDriver);
        Logger = options.LoggerFactory?.CreateLogger("Fluent.Browser") ?? NullLogger.Instance;
        Events = new EventHub(Logger, Secrets);
        Timeouts = new SessionTimeouts { Wait = options.WaitTimeout };
        _closing = new Lazy<Task>(EndAsync);
    }

    public RemoteOptions Options { get; }

    public ILogger Logger { get; }

    public SecretVault Secrets { get; } = new();

    public SessionLifetime Lifetime { get; } = new();

    public SessionTimeouts Timeouts { get; }

    public EventHub Events { get; }

    public IBrowser Browser { get; private set; } = null!;

    public CommandPipeline Pipeline { get; private set; } = null!;

    public IDriver Driver { get; private set; } = null!;

    public DriverHost Host { get; private set; } = null!;

    public QueryRunner Queries { get; private set; } = null!;

    public ActionRunner Actions { get; private set; } = null!;

    /// <summary>The window that commands go to.</summary>
    public IWindow Window => Queries.Place.Window;

    public static async Task<IBrowser> StartAsync(RemoteOptions options, DriverStarter startDriver, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var session = new Session(options, startDriver);
        try
        {
            // The browser is another process, so the reflection and code generation for the client overlap with its start.
            var starting = session.StartDriverAsync(cancellationToken);
            session.Pipeline = new CommandPipeline(session, options.Factory);
            session.Browser = new BrowserTarget(session).Browser;
            await starting.ConfigureAwait(false);
            await session.RunSetupsAsync().ConfigureAwait(false);
            return session.Browser;
        }
        catch
        {
            await session.CloseAsync().ConfigureAwait(false);
            throw;
        }
    }

    public async Task<IBrowser> StartSiblingAsync(CancellationToken cancellationToken)
    {
        Lifetime.ThrowIfClosed();
        return await StartAsync(Options, _startDriver, cancellationToken).ConfigureAwait(false);
    }

    public IDisposable Subscribe<TEvent>(Func<TEvent, Task> handler, bool once = false, bool removable = true)
    {
        ArgumentNullException.ThrowIfNull(handler);
        if (PageEventKinds.TryGetValue(typeof(TEvent), out var kind))
        {
            Driver.Require<IPageEvents>($"raise {typeof(TEvent).Name} events").Watch(kind);
        }

        return Events.Subscribe(handler, once, removable);
    }

    public Task CloseAsync() => _closing.Value;

    private async Task StartDriverAsync(CancellationToken cancellationToken)
    {
        Host = new DriverHost(Options, Timeouts, Events, Secrets, Logger, Lifetime);
        Driver = await _startDriver(Host, cancellationToken).ConfigureAwait(false);
        Queries = new QueryRunner(Driver, Timeouts, Secrets);
        Actions = new ActionRunner(Queries);
        Logger.SessionStarted(Driver.SessionId, Driver.Capabilities, Driver.Protocol);
    }

    private async Task RunSetupsAsync()
    {
        foreach (var setup in Options.Factory.Setups)
        {
            await setup(Browser).ConfigureAwait(false);
        }
    }

    private async Task EndAsync()
    {
        Lifetime.Close("it was disposed");
        Events.Complete();
        if (Driver is not null)
        {
            await Driver.DisposeAsync().ConfigureAwait(false);
            Logger.SessionEnded(Driver.SessionId, Lifetime.Reason!);
        }

        await Host.DisposeAsync().ConfigureAwait(false);
    }
}
