namespace Fluent.Browser;

/// <summary>
/// Watches some of a session's WebSockets, and decides what becomes of each message. Messages pass until there is a
/// handler, and again once this is disposed.
/// </summary>
/// <remarks>Don't implement this interface: later versions may add members to it.</remarks>
public interface IWebSocketMock : IAsyncDisposable
{
    /// <summary>The messages that the page and the server have sent so far, whatever became of them.</summary>
    IReadOnlyList<WebSocketFrame> Frames { get; }

    /// <summary>
    /// Gives each message that the page sends to a handler, in place of any earlier one. The server gets it each time
    /// that it is forwarded, also after the handler has ended, and otherwise never.
    /// </summary>
    /// <remarks>
    /// The next message waits until the handler has ended. One that throws lets its message through, and raises
    /// <see cref="HookFailed"/>.
    /// </remarks>
    void OnSent(Func<WebSocketMessage, Task> handler);

    /// <summary>Like <see cref="OnSent"/>, for the messages that the server sends to the page.</summary>
    void OnReceived(Func<WebSocketMessage, Task> handler);

    /// <summary>Waits for an open socket, and gives the page a text on each, as if from the server.</summary>
    /// <exception cref="WaitTimeoutException">No socket was open in time.</exception>
    Task SendToPageAsync(string text, CancellationToken cancellationToken = default);

    /// <summary>Waits for an open socket, and gives the page a binary message on each, as if from the server.</summary>
    /// <exception cref="WaitTimeoutException">No socket was open in time.</exception>
    Task SendToPageAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default);

    /// <summary>Waits for an open socket, and sends the server a text on each, as if from the page.</summary>
    /// <exception cref="WaitTimeoutException">No socket was open in time.</exception>
    Task SendToServerAsync(string text, CancellationToken cancellationToken = default);

    /// <summary>Waits for an open socket, and sends the server a binary message on each, as if from the page.</summary>
    /// <exception cref="WaitTimeoutException">No socket was open in time.</exception>
    Task SendToServerAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default);

    /// <summary>Waits for an open socket, and closes each as if the server had. The page may open new ones.</summary>
    /// <param name="code">From 1000 to 4999. The page takes 1006 for a broken connection.</param>
    /// <param name="reason">At most 123 bytes.</param>
    /// <param name="cancellationToken">Ends the wait.</param>
    /// <exception cref="WaitTimeoutException">No socket was open in time.</exception>
    Task CloseAsync(int code = 1000, string reason = "", CancellationToken cancellationToken = default);
}
