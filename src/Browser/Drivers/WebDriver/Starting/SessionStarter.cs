namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>Gets a session from a server: a new one, or one that is running.</summary>
internal static class SessionStarter
{
    /// <summary>Sends one request, whose reply shows the dialect.</summary>
    /// <exception cref="SessionStartException">The server gave no session.</exception>
    public static async Task<ServerSession> CreateAsync(
        Uri server,
        Capabilities capabilities,
        DriverHost host,
        CancellationToken cancellationToken
    )
    {
        var jsonWireOnly = host.Options.Protocol == AutomationProtocol.JsonWire;
        var body = SessionRequest.Write(
            ServerBidi.Request(capabilities, host.Options.Protocol),
            jsonWireOnly,
            isLocal: host.Options.Server is null
        );
        Credentials.RememberAll(body, host.Secrets);
        var request = WireRequest.Bind(
            EndpointTable.Get("newSession", jsonWireOnly ? Dialect.JsonWire : Dialect.W3C),
            "",
            body,
            encodesTwice: false
        );

        // The server goes on starting a browser whether or not we listen, and only its reply says which session to
        // delete.
        var starting = RequestAsync(new HttpTransport(server, host), request, capabilities, host);
        try
        {
            return await starting.WaitAsync(cancellationToken).ConfigureAwait(false);
        }
        catch (OperationCanceledException)
        {
            Background
                .Run(async () => await (await starting.ConfigureAwait(false)).DisposeAsync().ConfigureAwait(false))
                .IgnoreFailure();
            throw;
        }
    }

    /// <summary>Joins a session, with a read that both dialects have.</summary>
    /// <param name="known">Its capabilities, if the caller has them.</param>
    /// <exception cref="SessionStartException">The server has no such session.</exception>
    public static async Task<ServerSession> JoinAsync(
        Uri server,
        string sessionId,
        Capabilities? known,
        DriverHost host,
        CancellationToken cancellationToken
    )
    {
        var transport = new HttpTransport(server, host);
        try
        {
            var dialect = await DetectDialectAsync().ConfigureAwait(false);
            return new ServerSession(
                transport,
                host,
                sessionId,
                dialect,
                known ?? await ReadCapabilitiesAsync().ConfigureAwait(false),
                isShared: true
            );
        }
        catch (Exception error)
        {
            transport.Dispose();
            if (error is ProtocolException)
            {
                throw new SessionStartException(
                    $"The session \"{sessionId}\" at {transport.Address} could not be joined. {error.Message}",
                    error
                );
            }

            throw;
        }

        Task<WireReply> AskAsync(string command) =>
            transport.SendAsync(
                WireRequest.Bind(
                    EndpointTable.Get(command, Dialect.W3C),
                    sessionId,
                    [],
                    host.Options.Transport.DoubleEncodeRouteVariables
                ),
                cancellationToken
            );

        // Asking for the handles leaves a dialog open and needs no current window. A server with both dialects answers
        // in the session's.
        async Task<Dialect> DetectDialectAsync()
        {
            try
            {
                return (await AskAsync("w3c/getWindowHandles").ConfigureAwait(false)).Dialect;
            }
            catch (ProtocolException error)
                when (error.IsUnsupported() || error.Error == ProtocolException.UnknownError)
            {
                return (await AskAsync("jsonwire/getWindowHandles").ConfigureAwait(false)).Dialect;
            }
        }

        async Task<Capabilities> ReadCapabilitiesAsync()
        {
            try
            {
                return AsCapabilities((await AskAsync("jsonwire/getSession").ConfigureAwait(false)).Value);
            }
            catch (ProtocolException error) when (error.IsUnsupported())
            {
                // W3C has no command for them.
                return AsCapabilities(null);
            }
        }
    }

    private static Capabilities AsCapabilities(JsonElement? json) =>
        Capabilities.FromJson(json is { ValueKind: JsonValueKind.Object } given ? given.GetRawText() : "{}");

    private static async Task<ServerSession> RequestAsync(
        HttpTransport transport,
        WireRequest request,
        Capabilities asked,
        DriverHost host
    )
    {
        try
        {
            var reply = await transport.SendAsync(request, CancellationToken.None).ConfigureAwait(false);
            var (id, dialect, granted) = reply.Value.Find("capabilities") is { } capabilities
                ? (reply.Value.Find("sessionId"), Dialect.W3C, capabilities)
                : (reply.Root.Find("sessionId"), Dialect.JsonWire, reply.Value);
            return id?.ToString() is { Length: > 0 } sessionId
                ? new ServerSession(transport, host, sessionId, dialect, AsCapabilities(granted), isShared: false)
                {
                    AnswersEveryDialog = SessionRequest.LeavesAnswerToClient(asked),
                }
                : throw new ProtocolException(
                    ProtocolException.UnknownError,
                    "newSession failed: the reply has no session id. Its body: "
                        + WireReply.Excerpt(
                            System.Text.Encoding.UTF8.GetBytes(reply.Root.ToString()),
                            host.Secrets.Mask
                        )
                );
        }
        catch (Exception error)
        {
            using (transport)
            {
                if (error is not ProtocolException refusal)
                {
                    throw;
                }

                var advice = await StartAdvice.ForAsync(refusal, transport, asked, host.Options).ConfigureAwait(false);
                throw new SessionStartException(
                    $"{transport.Address} gave no session for {asked}. {advice}{refusal.Message}",
                    refusal
                );
            }
        }
    }
}
