using System.Collections.Concurrent;
using Nito.AsyncEx;

namespace Fluent.Browser.Features;

/// <summary>
/// Connects a session's WebSocket mocks with the sockets in its pages: see Script/Standalone/sockets.js.
/// </summary>
internal sealed class SocketRouter
{
    private const string What = "mock a WebSocket";

    private readonly Session _session;
    private readonly AsyncLazy<string> _channel;
    private readonly Registrations<WebSocketMock> _mocks = new();
    private readonly ConcurrentDictionary<string, RoutedSocket> _sockets = new();

    private SocketRouter(Session session)
    {
        _session = session;
        _channel = new(OpenChannelAsync, AsyncLazyFlags.RetryOnFailure);
    }

    public bool HasHandlers => Mocks.Any(mock => (mock.Sent.Handler ?? mock.Received.Handler) is not null);

    /// <summary>The newest first.</summary>
    private IEnumerable<WebSocketMock> Mocks => _mocks.Entries.Select(entry => entry.Value).Reverse();

    public static SocketRouter Of(Session session) => session.Connection.State.Of(() => new SocketRouter(session.User));

    /// <param name="caller">The session or tab that asks for it.</param>
    public async Task<IWebSocketMock> AddMockAsync(Session caller, string glob, CancellationToken cancellationToken)
    {
        var pattern = Json.Quote($"^{UrlGlob.ToPattern(glob)}$");
        var scripts = _session.Driver.Require<IInitScripts>(What);
        var channel = Json.Quote(await _channel.Task.WaitAsync(cancellationToken).ConfigureAwait(false));
        var id = Json.Quote(Guid.NewGuid().ToString("N"));
        IDisposable? registration = null;
        IAsyncDisposable? initScript = null;
        var mock = new WebSocketMock(caller, this, glob, RemoveAsync);
        registration = _mocks.Add(mock);
        try
        {
            var installer = $"{SocketNote.Hub}.addRoute({id}, {pattern}, {channel})";
            initScript = await scripts.AddInitScriptAsync($"{installer};", cancellationToken).ConfigureAwait(false);
            await EveryFrame.RunAsync(_session, installer, cancellationToken).ConfigureAwait(false);
            return mock;
        }
        catch
        {
            await Undo.BrieflyAsync(RemoveAsync()).ConfigureAwait(false);
            throw;
        }

        async Task RemoveAsync()
        {
            registration?.Dispose();
            await initScript.DisposeIfAnyAsync().ConfigureAwait(false);
            await EveryFrame
                .RunAsync(_session, $"{SocketNote.HubIfAny}?.removeRoute({id})", _session.Lifetime.Closed)
                .ConfigureAwait(false);
        }
    }

    public IEnumerable<RoutedSocket> OpenSocketsOf(WebSocketMock mock) =>
        _sockets.Values.Where(socket => socket.IsOpen && socket.Mocks.Contains(mock));

    /// <summary>Waits until the handlers have had the messages that are queued now.</summary>
    /// <returns>False if the deadline came first.</returns>
    public async Task<bool> CatchUpAsync(
        NetworkDirection direction,
        Deadline deadline,
        CancellationToken cancellationToken
    )
    {
        var sides = Mocks.Select(mock => direction == NetworkDirection.Upload ? mock.Sent : mock.Received);
        var queued = Task.WhenAll(sides.Select(side => side.Queue.Queued));
        await queued.WaitAsync(deadline.Remaining, cancellationToken).IgnoringFailure();
        cancellationToken.ThrowIfCancellationRequested();
        return queued.IsCompleted;
    }

    private async Task<string> OpenChannelAsync()
    {
        var name = $"__fluentBrowser{Guid.NewGuid():N}";
        await _session
            .Driver.Require<IPageChannels>(What)
            .OpenChannelAsync(name, Receive, _session.Lifetime.Closed)
            .ConfigureAwait(false);
        return name;
    }

    private void Receive(IFrame frame, string message)
    {
        var note = new SocketNote(message);
        var socket = _sockets.GetOrAdd(note.SocketId, id => new RoutedSocket(
            _session,
            frame,
            id,
            [.. Mocks.Where(mock => mock.Matches(note.Url))]
        ));
        if (note.Kind is "close" or "gone")
        {
            _sockets.TryRemove(note.SocketId, out _);
        }

        if (note.Kind == "open")
        {
            socket.IsOpen = true;
        }
        else if (note.Kind != "gone")
        {
            socket.Take(note);
        }
    }
}
