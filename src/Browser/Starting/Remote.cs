using Fluent.Browser.Starting;

namespace Fluent.Browser;

/// <summary>Starts browser sessions.</summary>
public static class Remote
{
    /// <summary>
    /// Starts a session with its own cookies and storage. Sessions with the same launch settings share a process.
    /// </summary>
    /// <param name="capabilities">Which browser, and how. By default the best one installed, headless.</param>
    /// <param name="options">How to talk to it.</param>
    /// <exception cref="SessionStartException">
    /// It could not be started. No process or folder is left behind.
    /// </exception>
    /// <example><code>
    /// await using var chrome = await Remote.StartAsync(Capabilities.Chrome(headless: false));
    /// </code></example>
    public static Task<IBrowser> StartAsync(
        Capabilities? capabilities = null,
        RemoteOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        options ??= new RemoteOptions();
        return SessionClient.StartAsync(
            options,
            (host, token) => BackEnds.StartAsync(capabilities, options, host, token),
            cancellationToken
        );
    }

    /// <summary>
    /// Joins a session that somebody else started, over HTTP alone. Disposing the result leaves that session running.
    /// </summary>
    /// <param name="server">
    /// The driver, Grid or cloud that has the session. It takes the place of <see cref="RemoteOptions.Server"/>.
    /// </param>
    /// <exception cref="SessionStartException">The server cannot be reached, or has no such session.</exception>
    /// <example><code>
    /// await using var joined = await Remote.AttachAsync(new Uri("http://grid:4444"), browser.SessionId);
    /// </code></example>
    public static Task<IBrowser> AttachAsync(
        Uri server,
        string sessionId,
        RemoteOptions? options = null,
        CancellationToken cancellationToken = default
    ) => AttachAsync(server, sessionId, null, options, cancellationToken);

    /// <param name="known">
    /// The session's capabilities, which a W3C server tells only the client that started it.
    /// </param>
    internal static Task<IBrowser> AttachAsync(
        Uri server,
        string sessionId,
        Capabilities? known,
        RemoteOptions? options,
        CancellationToken cancellationToken
    )
    {
        ArgumentNullException.ThrowIfNull(server);
        ArgumentException.ThrowIfNullOrWhiteSpace(sessionId);
        var isFirst = 1;
        return SessionClient.StartAsync(
            (options ?? new RemoteOptions()) with
            {
                Server = server,
            },
            StartDriverAsync,
            cancellationToken,
            isJoined: true
        );

        Task<IDriver> StartDriverAsync(DriverHost host, CancellationToken token) =>
            Interlocked.Exchange(ref isFirst, 0) == 1
                ? ServerBackEnds.AttachAsync(sessionId, known, host, token)
                : throw new UnsupportedCommandException(
                    "A session that was joined cannot start another like it, since how it was started is "
                        + "not known. Remote.StartAsync can."
                );
    }
}
