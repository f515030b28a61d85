using System.Net.WebSockets;
using System.Text.Json;
using System.Threading.Channels;

namespace Chat;

/// <summary>What passes over the socket. <paramref name="Kind"/> is <c>message</c>, <c>typing</c> or <c>users</c>.</summary>
public sealed record ChatEvent(string Kind, string Text, string? From = null);

/// <summary>Passes each user's events to everyone, and the history to whoever joins.</summary>
public sealed class ChatRoom
{
    private readonly Lock _lock = new();
    private readonly List<ChatEvent> _history = [];
    private readonly List<(string Name, Channel<ChatEvent> Outbox)> _users = [];

    public async Task ServeAsync(string name, WebSocket socket, CancellationToken cancellationToken)
    {
        var user = (Name: name, Outbox: Channel.CreateUnbounded<ChatEvent>());
        lock (_lock)
        {
            _history.ForEach(message => user.Outbox.Writer.TryWrite(message));
            _users.Add(user);
            PublishUsers();
        }

        var sending = SendAllAsync(user.Outbox.Reader, socket, cancellationToken);
        try
        {
            while (await ReceiveAsync(socket, cancellationToken) is { } received)
            {
                Publish(received with { From = name });
            }
        }
        finally
        {
            lock (_lock)
            {
                _users.Remove(user);
                PublishUsers();
            }

            user.Outbox.Writer.Complete();
            await sending;
        }
    }

    private static async Task<ChatEvent?> ReceiveAsync(WebSocket socket, CancellationToken cancellationToken)
    {
        using var message = new MemoryStream();
        await WebSocketStream.CreateReadableMessageStream(socket).CopyToAsync(message, cancellationToken);
        return message.Length == 0 ? null : JsonSerializer.Deserialize<ChatEvent>(message.ToArray(), JsonSerializerOptions.Web);
    }

    private static async Task SendAllAsync(ChannelReader<ChatEvent> outbox, WebSocket socket, CancellationToken cancellationToken)
    {
        await foreach (var item in outbox.ReadAllAsync(cancellationToken))
        {
            await socket.SendAsync(JsonSerializer.SerializeToUtf8Bytes(item, JsonSerializerOptions.Web), WebSocketMessageType.Text, true, cancellationToken);
        }
    }

    private void PublishUsers() => Publish(new ChatEvent("users", string.Join(", ", _users.Select(user => user.Name).Order(StringComparer.Ordinal))));

    private void Publish(ChatEvent item)
    {
        lock (_lock)
        {
            if (item.Kind == "message")
            {
                _history.Add(item);
            }

            _users.ForEach(user => user.Outbox.Writer.TryWrite(item));
        }
    }
}
