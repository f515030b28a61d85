namespace Fluent.Browser;

/// <summary>A message that an <see cref="IWebSocketMock"/> has stopped. It goes on only if it is forwarded.</summary>
public sealed class WebSocketMessage
{
    private readonly WebSocketFrame _frame;
    private readonly Func<Task> _forward;
    private volatile bool _wasForwarded;

    internal WebSocketMessage(WebSocketFrame frame, Func<Task> forward)
    {
        _frame = frame;
        _forward = forward;
    }

    /// <inheritdoc cref="WebSocketFrame.Url"/>
    public string Url => _frame.Url;

    /// <inheritdoc cref="WebSocketFrame.Text"/>
    public string? Text => _frame.Text;

    /// <inheritdoc cref="WebSocketFrame.Bytes"/>
    public ReadOnlyMemory<byte> Bytes => _frame.Bytes;

    internal bool WasForwarded => _wasForwarded;

    /// <summary>Sends it on as it came, once more with each call. It is lost if its socket has closed.</summary>
    public Task ForwardAsync(CancellationToken cancellationToken = default)
    {
        cancellationToken.ThrowIfCancellationRequested();
        _wasForwarded = true;
        return _forward().WaitAsync(cancellationToken);
    }

    /// <inheritdoc/>
    public override string ToString() => Text ?? $"{Bytes.Length} bytes";
}
