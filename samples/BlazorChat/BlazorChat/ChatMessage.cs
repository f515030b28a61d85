namespace BlazorChat;

public sealed record ChatMessage(string Room, string Author, string Text);
