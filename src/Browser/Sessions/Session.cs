using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;

namespace Fluent.Browser.Sessions;

/// <summary>
/// One user's browser context, from its start to its end. It knows nothing of commands, so it can be opened before
/// the client that will use it exists.
/// </summary>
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
        [typeof(RequestFailed)] = PageEventKind.Network,
        [typeof(WebSocketOpened)] = PageEventKind.WebSockets,
        [typeof(WebSocketFrame)] = PageEventKind.WebSockets,
        [typeof(WebSocketClosed)] = PageEventKind.WebSockets,
    };

    private readonly DriverStarter _startDriver;
    private readonly Lazy<Task> _closing;
    private readonly Nito.AsyncEx.AsyncLock _replacingConnection = new();
    private readonly ConcurrentDictionary<PageEventKind, bool> _watched = new();

    private Session(SessionContext context, DriverStarter startDriver, Connection connection)
    {
        Context = context;
        _startDriver = startDriver;
        Connection = connection;
        _closing = new Lazy<Task>(EndAsync);
    }

    public SessionContext Context { get; }

    public Connection Connection { get; private set; }

    /// <summary>
    /// The session that this is a tab of, or else itself. What reaches all of a user's windows belongs to that one.
    /// </summary>
    public Session User
    {
        get => field ?? this;
        private init;
    }

    /// <summary>Whether someone else started the browser's session, and owns it.</summary>
    public bool IsJoined { get; private init; }

    public SessionOptions Options => Context.Options;

    public ILogger Logger => Context.Logger;

    public SecretVault Secrets => Context.Secrets;

    public SessionLifetime Lifetime => Context.Lifetime;

    public SessionTimeouts Timeouts => Context.Timeouts;

    public EventHub Events => Context.Events;

    public IDriver Driver => Connection.Driver;

    public DriverHost Host => Connection.Host;

    public QueryRunner Queries => Connection.Queries;

    public ActionRunner Actions => Connection.Actions;

    /// <inheritdoc cref="CurrentPlace"/>
    public Place Place
    {
        get => Connection.Place.Value;
        set => Connection.Place.Value = value;
    }

    /// <summary>The window that commands go to.</summary>
    public IWindow Window => Place.Window;

    public static async Task<Session> OpenAsync(
        SessionContext context,
        DriverStarter startDriver,
        bool isJoined,
        CancellationToken cancellationToken
    )
    {
        try
        {
            cancellationToken.ThrowIfCancellationRequested();
            var connection = await Connection.OpenAsync(context, startDriver, cancellationToken).ConfigureAwait(false);
            return new Session(context, startDriver, connection) { IsJoined = isJoined };
        }
        catch
        {
            Dismiss(context);
            throw;
        }
    }

    /// <summary>Makes a session of one of this user's windows, which it closes at its end.</summary>
    public Session TabIn(IWindow window)
    {
        var context = new SessionContext(User.Context);
        return new Session(context, _startDriver, User.Connection.ForTab(context, window)) { User = User };
    }

    /// <param name="removable">False for the library's own subscriptions, which users cannot remove.</param>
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

    /// <summary>A subscription of the library's own, for a handler that ends at once.</summary>
    public IDisposable Watch<TEvent>(Action<TEvent> handler) =>
        Subscribe<TEvent>(
            payload =>
            {
                handler(payload);
                return Task.CompletedTask;
            },
            removable: false
        );

    /// <summary>
    /// Waits until what was subscribed to is switched on, for events that no command of this session causes.
    /// </summary>
    public Task UntilWatchingAsync(CancellationToken cancellationToken) =>
        Driver.Feature<IPageEvents>()?.UntilWatchingAsync(cancellationToken) ?? Task.CompletedTask;

    /// <summary>
    /// Replaces the connection. The old one goes first, since a server may have room for one session only.
    /// </summary>
    public async Task ReloadAsync(CancellationToken cancellationToken)
    {
        if (User != this)
        {
            throw new UnsupportedCommandException(
                "A tab cannot be started again. Reload the session that opened it, which closes its tabs."
            );
        }

        if (IsJoined)
        {
            throw new UnsupportedCommandException(
                "This session was started by someone else, so it cannot be started again. "
                    + "Use Remote.StartAsync for one that can."
            );
        }

        using (await _replacingConnection.LockAsync(cancellationToken).ConfigureAwait(false))
        {
            await Connection.EndAsync("it was reloaded").ConfigureAwait(false);
            try
            {
                // Not the caller's token: stopping halfway would leave no session.
                Connection = await Connection.OpenAsync(Context, _startDriver, Lifetime.Closed).ConfigureAwait(false);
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

    private static void Dismiss(SessionContext context)
    {
        context.Lifetime.Close("it was disposed");
        context.Events.Complete();
    }

    private async Task EndAsync()
    {
        Dismiss(Context);
        using (await _replacingConnection.LockAsync().ConfigureAwait(false))
        {
            await Connection.EndAsync(Lifetime.Reason!).ConfigureAwait(false);
        }
    }
}
