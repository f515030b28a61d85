using System.Net.WebSockets;
using System.Threading.Channels;

namespace Samples;

/// <summary>Sends messages to everyone who is connected, and those that were kept to whoever joins.</summary>
public sealed class Room(WebSocketMessageType type)
{
    private readonly Lock _lock = new();
    private readonly List<byte[]> _history = [];
    private readonly List<Channel<byte[]>> _outboxes = [];

    public void Publish(byte[] message, bool keep)
    {
        lock (_lock)
        {
            if (keep)
            {
                _history.Add(message);
            }

            _outboxes.ForEach(outbox => outbox.Writer.TryWrite(message));
        }
    }

    /// <summary>Ends when the user leaves, or loses the connection.</summary>
    public async Task ServeAsync(WebSocket socket, Action<byte[]> received, CancellationToken cancellationToken)
    {
        var outbox = Channel.CreateUnbounded<byte[]>();
        lock (_lock)
        {
            _history.ForEach(message => outbox.Writer.TryWrite(message));
            _outboxes.Add(outbox);
        }

        var sending = SendAllAsync(outbox.Reader, socket, cancellationToken);
        await ReceiveAllAsync(socket, received, cancellationToken)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        lock (_lock)
        {
            _outboxes.Remove(outbox);
        }

        outbox.Writer.Complete();
        await sending.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private static async Task ReceiveAllAsync(
        WebSocket socket,
        Action<byte[]> received,
        CancellationToken cancellationToken
    )
    {
        while (true)
        {
            using var message = new MemoryStream();
            await WebSocketStream.CreateReadableMessageStream(socket).CopyToAsync(message, cancellationToken);
            if (message.Length == 0)
            {
                return;
            }

            received(message.ToArray());
        }
    }

    private async Task SendAllAsync(ChannelReader<byte[]> outbox, WebSocket socket, CancellationToken cancellationToken)
    {
        await foreach (var message in outbox.ReadAllAsync(cancellationToken))
        {
            await socket.SendAsync(message, type, endOfMessage: true, cancellationToken);
        }
    }
}
