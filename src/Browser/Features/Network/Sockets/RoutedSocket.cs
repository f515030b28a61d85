namespace Fluent.Browser.Features;

/// <summary>A page's WebSocket whose messages pass through the client.</summary>
/// <param name="mocks">Those that matched when it opened, the newest first.</param>
internal sealed class RoutedSocket(Session session, IFrame frame, string id, IReadOnlyList<WebSocketMock> mocks)
{
    private readonly WorkQueue _orders = new();

    // Where the mock was disposed while the socket connected, no handler needs the order of another socket's messages.
    private readonly WorkQueue _sent = mocks is [var newest, ..] ? newest.Sent.Queue : new();
    private readonly WorkQueue _received = mocks is [var newest, ..] ? newest.Received.Queue : new();

    public IReadOnlyList<WebSocketMock> Mocks => mocks;

    public bool IsOpen { get; set; }

    /// <summary>Queues what the page told of behind the earlier messages that went the same way.</summary>
    public void Take(SocketNote note)
    {
        var queue = note.Kind is "sent" or "closing" ? _sent : _received;
        if (note.ToFrame()?.Masked(session.Secrets) is not { } shown)
        {
            queue.Post(() => OrderAsync($"{note}"));
            return;
        }

        foreach (var mock in mocks)
        {
            mock.Record(shown);
        }

        var message = new WebSocketMessage(shown, () => OrderAsync($"{note}"));
        var taker = mocks.FirstOrDefault(mock => mock.SideOf(shown).Handler is not null);
        var handler = taker?.SideOf(shown).Handler;
        queue.Post(() => handler is null ? message.ForwardAsync() : taker!.HandleAsync(handler, message));
    }

    /// <summary>Has the page's script do something with the socket, after what it was told before.</summary>
    /// <param name="order">JSON, as in Script/Standalone/sockets.js.</param>
    /// <returns>False if the socket is gone.</returns>
    public Task<bool> OrderAsync(string order) =>
        _orders.Add(async () =>
        {
            try
            {
                var call = $"`${{{SocketNote.HubIfAny}?.obey({Json.Quote(id)}, {order})}}`";
                return await frame.EvaluateAsync(call, session.Lifetime.Closed).ConfigureAwait(false) == "true";
            }
            catch (BrowserException error) when (error.MeansPageIsGone())
            {
                return false;
            }
            catch (Exception error)
                when (session.Lifetime.Reason is not null && error is BrowserException or OperationCanceledException)
            {
                return false;
            }
        });
}
