using Microsoft.Extensions.Logging.Abstractions;

namespace Fluent.Browser.Client;

/// <summary>What users hold of a session: its browser object, and the pipeline that their commands take.</summary>
internal sealed class SessionClient
{
    private readonly RemoteOptions _options;
    private readonly DriverStarter _startDriver;

    private SessionClient(Session session, RemoteOptions options, DriverStarter startDriver)
    {
        Session = session;
        _startDriver = startDriver;
        _options = options;
        Pipeline = new CommandPipeline(session, options.Factory);
        Target = new BrowserTarget(this);
    }

    private SessionClient(Session tab, SessionClient opener)
    {
        Session = tab;
        _startDriver = opener._startDriver;
        _options = opener._options;
        Pipeline = new CommandPipeline(tab, opener.Pipeline);
        Target = new BrowserTarget(this);
    }

    public Session Session { get; }

    public CommandPipeline Pipeline { get; }

    public BrowserTarget Target { get; }

    public IBrowser Browser => Target.Browser;

    public static SessionClient Of(Session session) =>
        session.Context.State.Of<SessionClient>(static () =>
            throw new InvalidOperationException("No client has adopted this session.")
        );

    public static async Task<IBrowser> StartAsync(
        RemoteOptions options,
        DriverStarter startDriver,
        CancellationToken cancellationToken,
        bool isJoined = false
    )
    {
        var opening = OpenAsync(options, startDriver, isJoined, cancellationToken);

        // The browser is another process, so the reflection and code generation for the client overlap with its start.
        options.Factory.WarmUp();
        return await AdoptAsync(await opening.ConfigureAwait(false), options, startDriver).ConfigureAwait(false);
    }

    /// <summary>Opens a browser context that has no client yet.</summary>
    public static Task<Session> OpenAsync(
        RemoteOptions options,
        DriverStarter startDriver,
        bool isJoined,
        CancellationToken cancellationToken
    )
    {
        if (isJoined && options.IsolateClipboard)
        {
            throw new UnsupportedCommandException(
                "IsolateClipboard cannot apply to a session that someone else started. Use Remote.StartAsync."
            );
        }

        var logger = options.LoggerFactory?.CreateLogger("Fluent.Browser") ?? NullLogger.Instance;
        var context = new SessionContext(options.ForSession(), logger, TimeProvider.System);
        return Session.OpenAsync(
            context,
            (host, token) => NetworkControl.StartDriverAsync(startDriver, host, token),
            isJoined,
            cancellationToken
        );
    }

    /// <summary>
    /// Puts a client on an open session, and runs the factory's set-ups. The session is closed if one fails.
    /// </summary>
    /// <param name="startDriver">For the sessions that the user starts from this one.</param>
    public static async Task<IBrowser> AdoptAsync(Session session, RemoteOptions options, DriverStarter startDriver)
    {
        try
        {
            var client = session.Context.State.Of(() => new SessionClient(session, options, startDriver));
            foreach (var setup in options.Factory.Setups)
            {
                await setup(client.Browser).ConfigureAwait(false);
            }

            return client.Browser;
        }
        catch
        {
            await session.CloseAsync().ConfigureAwait(false);
            throw;
        }
    }

    /// <summary>Gives one of the session's windows a client of its own.</summary>
    public IBrowser AdoptTab(IWindow window)
    {
        var tab = Session.TabIn(window);
        return tab.Context.State.Of(() => new SessionClient(tab, this)).Browser;
    }

    public async Task<IBrowser> StartSiblingAsync(CancellationToken cancellationToken)
    {
        Session.Lifetime.ThrowIfClosed();
        return await StartAsync(_options, _startDriver, cancellationToken).ConfigureAwait(false);
    }
}
