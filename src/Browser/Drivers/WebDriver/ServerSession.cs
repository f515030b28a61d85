using Nito.AsyncEx;

namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>A session on a WebDriver server: its id, its dialect, and the way to send it a command.</summary>
/// <param name="isShared">Whether somebody else started it, may still be using it, and will end it.</param>
internal sealed class ServerSession(
    HttpTransport transport,
    DriverHost host,
    string id,
    Dialect dialect,
    Capabilities granted,
    bool isShared
) : IAsyncDisposable
{
    public const string DeleteCommand = "deleteSession";

    // A driver that is stuck in a page load queues the deletion behind it, and carries it out whether or not we wait.
    private static readonly TimeSpan DeletionPatience = Deadline.Grace;

    // chromedriver reports these as "unknown error".
    private static readonly string[] SignsOfDeath =
    [
        "chrome not reachable",
        "tab crashed",
        "session deleted",
        "not connected to DevTools",
    ];

    private volatile bool _isGone;

    public string Id => id;

    public Dialect Dialect => dialect;

    public Capabilities Granted => granted;

    public bool IsShared => isShared;

    /// <summary>Whether a dialog is answered for the user's own protocol commands too.</summary>
    public bool AnswersEveryDialog { get; init; }

    /// <summary>Whether the server is known to have deleted it.</summary>
    public bool IsGone => _isGone;

    /// <summary>The server takes one command at a time. The cursors of all of an app's contexts share this.</summary>
    public AsyncLock Turn { get; } = new();

    /// <summary>
    /// The cursor whose Appium context the server is in, or null where that is not known. It is touched only in a turn.
    /// </summary>
    public Cursor? InContext { get; set; }

    public DriverHost Host => host;

    public ServerAddress Address => transport.Address;

    /// <inheritdoc cref="WireRequest.Bind"/>
    public WireRequest Bind(WebDriverEndpoint endpoint, JsonObject? parameters) =>
        WireRequest.Bind(endpoint, id, parameters ?? [], host.Options.Transport.DoubleEncodeRouteVariables);

    /// <inheritdoc cref="WireRequest.Bind"/>
    public WireRequest Bind(string command, JsonObject? parameters = null) =>
        Bind(EndpointTable.Get(command, dialect), parameters);

    /// <inheritdoc cref="SendAsync(WireRequest)"/>
    public Task<JsonElement> SendAsync(string command, JsonObject? parameters = null) =>
        SendAsync(Bind(command, parameters));

    /// <summary>
    /// Gives the reply's value. Only the end of the session aborts a request: the server would go on with it anyway,
    /// and take no other meanwhile.
    /// </summary>
    /// <exception cref="ProtocolException">It failed.</exception>
    /// <exception cref="SessionClosedException">
    /// The server has forgotten the session, or its browser has died.
    /// </exception>
    public Task<JsonElement> SendAsync(WireRequest request) => ExchangeAsync(request, transport.SendAsync, host.Closed);

    /// <summary>Sends a request with no retry.</summary>
    /// <inheritdoc cref="SendAsync(WireRequest)" path="/exception"/>
    public Task<JsonElement> SendOnceAsync(WireRequest request, CancellationToken cancellationToken) =>
        ExchangeAsync(request, transport.SendOnceAsync, cancellationToken);

    public async ValueTask DisposeAsync()
    {
        using (transport)
        {
            if (isShared || _isGone)
            {
                return;
            }

            using var patience = new CancellationTokenSource(DeletionPatience);
            try
            {
                await transport.SendOnceAsync(Bind(DeleteCommand), patience.Token).ConfigureAwait(false);
            }
            catch (Exception error)
            {
                // Disposing must not hide the failure that a test may be ending with.
                host.Logger.NotDeleted(id, host.Secrets.Mask(error.Message));
            }
        }
    }

    private static bool IsFatal(ProtocolException error) =>
        error.Error is ErrorCodes.InvalidSession or "tab crashed" or "chrome not reachable"
        || (error.Error is ProtocolException.UnknownError or "disconnected" && error.Mentions(SignsOfDeath));

    private async Task<JsonElement> ExchangeAsync(
        WireRequest request,
        Func<WireRequest, CancellationToken, Task<WireReply>> send,
        CancellationToken cancellationToken
    )
    {
        cancellationToken.ThrowIfCancellationRequested();
        try
        {
            var reply = await send(request, cancellationToken).ConfigureAwait(false);
            _isGone |= request.Endpoint.Name == DeleteCommand;
            return reply.Value;
        }
        catch (ProtocolException error) when (IsFatal(error))
        {
            _isGone = error.Error == ErrorCodes.InvalidSession;
            var reason = $"{(_isGone ? "the server no longer has it" : "its browser or tab crashed")}. {error.Message}";
            host.ReportLost(reason);
            throw new SessionClosedException($"The session is closed: {reason}.", error);
        }
    }
}
