namespace BlazorChat;

/// <summary>What has been said, for those who join a room later.</summary>
public interface IChatHistory
{
    void Add(ChatMessage message);

    IReadOnlyList<ChatMessage> Of(string room);
}
