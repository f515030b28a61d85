using Microsoft.AspNetCore.SignalR;

namespace BlazorChat;

/// <summary>Passes messages on within a room. To stay small, it trusts the author that a client names.</summary>
public sealed class ChatHub(IChatHistory history) : Hub
{
    public const string Received = nameof(Received);

    public async Task<IReadOnlyList<ChatMessage>> Join(string room)
    {
        await Groups.AddToGroupAsync(Context.ConnectionId, room);
        return history.Of(room);
    }

    public Task Send(ChatMessage message)
    {
        history.Add(message);
        return Clients.Group(message.Room).SendAsync(Received, message);
    }
}
