using System.Collections.Concurrent;
using Fluent.Browser.Network;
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
    private readonly Nito.AsyncEx.AsyncLock _replacingDriver = new();
    private readonly ConcurrentDictionary<PageEventKind, bool> _watched = new();
    private IDriver? _running;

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

    public SecretFields SecretFields { get; } = new();

    public SessionLifetime Lifetime { get; } = new();

    public SessionTimeouts Timeouts { get; }

    public EventHub Events { get; }

    public IBrowser Browser { get; private set; } = null!;

    public CommandPipeline Pipeline { get; private set; } = null!;

    public IDriver Driver { get; private set; } = null!;

    public DriverHost Host { get; private set; } = null!;

    public QueryRunner Queries { get; private set; } = null!;

    public ActionRunner Actions { get; private set; } = null!;

    public RequestRouter Requests { get; private set; } = null!;

    public SelectorStrategies Strategies { get; } = new();

    public ReadinessRules ReadinessRules { get; } = new();

    /// <summary>The origins whose storage a saved state should hold, though no window shows them now.</summary>
    public ConcurrentDictionary<string, bool> VisitedOrigins { get; } = new();

    /// <summary>Whether someone else started the browser's session, and owns it.</summary>
    public bool IsJoined { get; private init; }

    public IPageClock? Clock { get; set; }

    /// <summary>The window that commands go to.</summary>
    public IWindow Window => Queries.Place.Window;

    public static async Task<IBrowser> StartAsync(RemoteOptions options, DriverStarter startDriver, CancellationToken cancellationToken, bool isJoined = false)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var session = new Session(options, startDriver) { IsJoined = isJoined };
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
            _watched[kind] = true;
        }

        return Events.Subscribe(handler, once, removable);
    }

    /// <summary>Replaces the driver. The old one goes first, since a server may have room for one session only.</summary>
    public async Task ReloadAsync(CancellationToken cancellationToken)
    {
        if (IsJoined)
        {
            throw new UnsupportedCommandException("This session was started by someone else, so it cannot be started again. Use Remote.StartAsync for one that can.");
        }

        using (await _replacingDriver.LockAsync(cancellationToken).ConfigureAwait(false))
        {
            await EndDriverAsync("it was reloaded").ConfigureAwait(false);
            Clock = null;
            VisitedOrigins.Clear();
            try
            {
                // Not the caller's token: stopping halfway would leave no session.
                await StartDriverAsync(Lifetime.Closed).ConfigureAwait(false);
            }
            catch (Exception error)
            {
                Lifetime.Close($"it could not be started again. {error.Message.TrimEnd('.')}");
                throw;
            }

            foreach (var kind in _watched.Keys)
            {
                Driver.Feature<IPageEvents>()?.Watch(kind);
            }
        }
    }

    public Task CloseAsync() => _closing.Value;

    private async Task StartDriverAsync(CancellationToken cancellationToken)
    {
        Host = new DriverHost(Options, Timeouts, Events, Secrets, Logger, Lifetime);

        // A tab that crashes meanwhile never answers the messages that set it up.
        using var starting = CancellationTokenSource.CreateLinkedTokenSource(Lifetime.Closed, cancellationToken);
        try
        {
            Driver = _running = await _startDriver(Host, starting.Token).ConfigureAwait(false);
            Queries = new QueryRunner(Driver, Timeouts, Secrets, Strategies, ReadinessRules, Options.WaitForBlazor);
            Actions = new ActionRunner(Queries);
            Requests = new RequestRouter(this, Driver);
            await NetworkControl.PrepareAsync(Driver, Host, starting.Token).ConfigureAwait(false);
        }
        catch (OperationCanceledException error) when (starting.IsCancellationRequested)
        {
            throw cancellationToken.IsCancellationRequested
                ? new OperationCanceledException(error.Message, error, cancellationToken)
                : new SessionStartException($"The session ended while it was starting: {Lifetime.Reason}.", error);
        }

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
        using (await _replacingDriver.LockAsync().ConfigureAwait(false))
        {
            await EndDriverAsync(Lifetime.Reason!).ConfigureAwait(false);
        }
    }

    private async Task EndDriverAsync(string reason)
    {
        Host.Retire();
        if (Interlocked.Exchange(ref _running, null) is { } driver)
        {
            await driver.DisposeAsync().ConfigureAwait(false);
            Logger.SessionEnded(driver.SessionId, reason);
        }

        await Host.DisposeAsync().ConfigureAwait(false);
    }
}
