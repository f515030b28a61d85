using System.Collections.Concurrent;

namespace BlazorChat;

public sealed class ChatHistory : IChatHistory
{
    private readonly ConcurrentQueue<ChatMessage> _messages = new();

    public void Add(ChatMessage message) => _messages.Enqueue(message);

    public IReadOnlyList<ChatMessage> Of(string room) => [.. _messages.Where(message => message.Room == room)];
}
