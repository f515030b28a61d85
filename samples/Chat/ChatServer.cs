using System.Collections.Immutable;
using System.Net.WebSockets;
using System.Text.Json;
using Samples;

namespace Chat;

/// <summary>
/// What passes over the socket. <paramref name="Kind"/> is <c>join</c>, <c>users</c>, <c>typing</c> or <c>message</c>.
/// </summary>
public sealed record ChatEvent(string Kind, string Text, string? From = null);

/// <summary>The application under test: one chat room.</summary>
public sealed class ChatServer
{
    private readonly Lock _lock = new();
    private readonly Room _room = new(WebSocketMessageType.Text);
    private ImmutableList<string> _users = [];

    public static Task<WebApplication> StartAsync() => SampleHost.StartAsync(new ChatServer().ServeAsync);

    private async Task ServeAsync(HttpContext http, WebSocket socket)
    {
        var name = "";
        await _room.ServeAsync(socket, Receive, http.RequestAborted);
        ChangeUsers(users => users.Remove(name));

        void Receive(byte[] message)
        {
            var received = JsonSerializer.Deserialize<ChatEvent>(message, JsonSerializerOptions.Web)!;
            if (received.Kind == "join")
            {
                ChangeUsers(users => users.Add(name = received.Text));
            }
            else
            {
                Publish(received with { From = name });
            }
        }
    }

    private void ChangeUsers(Func<ImmutableList<string>, ImmutableList<string>> change)
    {
        lock (_lock)
        {
            _users = change(_users);
            Publish(new ChatEvent("users", string.Join(", ", _users.Order(StringComparer.Ordinal))));
        }
    }

    private void Publish(ChatEvent item) =>
        _room.Publish(
            JsonSerializer.SerializeToUtf8Bytes(item, JsonSerializerOptions.Web),
            keep: item.Kind == "message"
        );
}
