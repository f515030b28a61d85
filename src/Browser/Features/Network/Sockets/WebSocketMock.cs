using System.Collections.Concurrent;
using System.Text;
using System.Text.RegularExpressions;

namespace Fluent.Browser.Features;

/// <summary>One mock's record and handlers.</summary>
/// <param name="remove">Keeps it from later sockets.</param>
internal sealed class WebSocketMock(Session session, SocketRouter router, string glob, Func<Task> remove)
    : IWebSocketMock
{
    private const int LongestReason = 123;
    private const int BrokenConnection = 1006;

    private readonly Regex _pattern = UrlGlob.ToRegex(glob);
    private readonly ConcurrentQueue<WebSocketFrame> _frames = new();
    private readonly TaskCompletionSource _disposed = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public IReadOnlyList<WebSocketFrame> Frames => [.. _frames];

    public Side Sent { get; } = new();

    public Side Received { get; } = new();

    private bool IsDisposed => _disposed.Task.IsCompleted;

    public bool Matches(string url) => _pattern.IsMatch(url);

    public Side SideOf(WebSocketFrame frame) => frame.IsSent ? Sent : Received;

    public void Record(WebSocketFrame frame)
    {
        if (!IsDisposed)
        {
            _frames.Enqueue(frame);
        }
    }

    public void OnSent(Func<WebSocketMessage, Task> handler) => SetHandler(Sent, handler);

    public void OnReceived(Func<WebSocketMessage, Task> handler) => SetHandler(Received, handler);

    /// <summary>Runs a handler. The message goes on unless the handler ends in good order, and so decides.</summary>
    public async Task HandleAsync(Func<WebSocketMessage, Task> handler, WebSocketMessage message)
    {
        var deciding = IsDisposed ? Task.FromResult(false) : DecideAsync();
        await Task.WhenAny(deciding, _disposed.Task).ConfigureAwait(false);
        var hasDecided = deciding.IsCompleted && await deciding.ConfigureAwait(false);
        if (!hasDecided && !message.WasForwarded)
        {
            await message.ForwardAsync().ConfigureAwait(false);
        }

        async Task<bool> DecideAsync()
        {
            try
            {
                await handler(message).ConfigureAwait(false);
                return true;
            }
            catch (Exception error)
            {
                session.Events.ReportFailure(error);
                return false;
            }
        }
    }

    public Task SendToPageAsync(string text, CancellationToken cancellationToken = default) =>
        OrderAllAsync(Message("received", text), cancellationToken);

    public Task SendToPageAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default) =>
        OrderAllAsync(Message("received", bytes), cancellationToken);

    public Task SendToServerAsync(string text, CancellationToken cancellationToken = default) =>
        OrderAllAsync(Message("sent", text), cancellationToken);

    public Task SendToServerAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancellationToken = default) =>
        OrderAllAsync(Message("sent", bytes), cancellationToken);

    public Task CloseAsync(int code = 1000, string reason = "", CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(code, 1000);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(code, 4999);
        ArgumentNullException.ThrowIfNull(reason);
        if (Encoding.UTF8.GetByteCount(reason) > LongestReason)
        {
            throw new ArgumentException($"A reason has at most {LongestReason} bytes in UTF-8.", nameof(reason));
        }

        var order = new JsonObject
        {
            ["kind"] = "close",
            ["code"] = code,
            ["reason"] = reason,
            ["wasClean"] = code != BrokenConnection,
        };
        return OrderAllAsync(order, cancellationToken);
    }

    public async ValueTask DisposeAsync()
    {
        if (_disposed.TrySetResult())
        {
            Sent.Handler = null;
            Received.Handler = null;
            await remove().WaitAsync(Deadline.Grace).IgnoringFailure();
        }
    }

    public override string ToString() => $"a mock of the WebSockets at {session.Secrets.Mask(glob)}";

    private static JsonObject Message(string kind, string text) =>
        new() { ["kind"] = kind, ["text"] = text ?? throw new ArgumentNullException(nameof(text)) };

    private static JsonObject Message(string kind, ReadOnlyMemory<byte> bytes) =>
        new() { ["kind"] = kind, ["base64"] = Convert.ToBase64String(bytes.Span) };

    private void SetHandler(Side side, Func<WebSocketMessage, Task> handler)
    {
        ObjectDisposedException.ThrowIf(IsDisposed, this);
        side.Handler = handler ?? throw new ArgumentNullException(nameof(handler));
    }

    private Task<bool> OrderAllAsync(JsonObject order, CancellationToken cancellationToken)
    {
        ObjectDisposedException.ThrowIf(IsDisposed, this);
        session.Lifetime.ThrowIfClosed();
        var text = Json.ToText(order);
        var deadline = new Deadline(session.Timeouts.Wait);
        return session.Lifetime.RunAsync(
            (_, token) =>
                deadline
                    .Extended(Deadline.Grace)
                    .EnforceAsync(UntilObeyedAsync, () => QueryErrors.NoAnswer(Query.Root, deadline.Elapsed), token),
            0,
            cancellationToken
        );

        async Task<bool> UntilObeyedAsync(CancellationToken token) =>
            await Retry.UntilAsync(TryAsync, deadline, token).ConfigureAwait(false)
                ? true
                : throw new WaitTimeoutException(
                    $"No WebSocket at \"{session.Secrets.Mask(glob)}\" was open within "
                        + $"{Deadline.Describe(deadline.Limit)}. A mock has only those that opened after it was made."
                );

        async Task<bool> TryAsync()
        {
            var orders = router.OpenSocketsOf(this).Select(socket => socket.OrderAsync(text));
            return (await Task.WhenAll(orders).ConfigureAwait(false)).Contains(true);
        }
    }

    /// <summary>The messages that go one way.</summary>
    internal sealed class Side
    {
        public WorkQueue Queue { get; } = new();

        public Func<WebSocketMessage, Task>? Handler { get; set; }
    }
}
