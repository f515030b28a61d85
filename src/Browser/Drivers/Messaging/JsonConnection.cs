using System.Collections.Concurrent;
using System.Threading.Channels;

namespace Fluent.Browser.Drivers.Messaging;

/// <summary>
/// Numbered JSON requests, their replies, and events, over one channel. Many sessions may share it, so a message that
/// cannot be read fails its own request at most.
/// </summary>
internal sealed class JsonConnection(IMessageChannel channel) : IDisposable
{
    // The sender goes straight on to the write, with no thread hop.
    private readonly Channel<ReadOnlyMemory<byte>> _outbox = Channel.CreateUnbounded<ReadOnlyMemory<byte>>(
        new() { SingleReader = true, AllowSynchronousContinuations = true }
    );
    private readonly ConcurrentDictionary<int, Pending> _pending = new();
    private readonly TaskCompletionSource<string> _closed = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private int _lastId;

    /// <summary>Gives the reason, which completes "The session is closed: …".</summary>
    public Task<string> Closed => _closed.Task;

    /// <param name="onEvent">
    /// Takes the method, the parameters and the session id. It runs in order on the reading thread, and must not block.
    /// </param>
    public void Start(Action<string, JsonElement, string?> onEvent)
    {
        new Thread(() => RunUntilClosedAsync(() => ReadAllAsync(onEvent)).IgnoreFailure())
        {
            IsBackground = true,
            Name = "Browser reader",
        }.UnsafeStart();
        Background.Run(() => RunUntilClosedAsync(WriteAllAsync));
    }

    /// <summary>
    /// Sends a request. Requests leave in the order of the calls, so several can be under way at once.
    /// </summary>
    /// <exception cref="ProtocolException">The browser refused it.</exception>
    /// <exception cref="SessionClosedException">The connection is closed.</exception>
    public async Task<JsonElement> SendAsync(
        string method,
        JsonObject? parameters,
        string? sessionId,
        TimeSpan timeout,
        CancellationToken cancellationToken
    )
    {
        cancellationToken.ThrowIfCancellationRequested();
        var id = Interlocked.Increment(ref _lastId);
        var message = Serialize(id, method, parameters, sessionId);
        IMessageChannel.CheckOutgoing(method, message.Length);
        var pending = _pending[id] = new Pending(method, sessionId);
        try
        {
            if (_closed.Task.IsCompleted || !_outbox.Writer.TryWrite(message))
            {
                throw ClosedException(await _closed.Task.ConfigureAwait(false));
            }

            return await pending.Task.WaitAsync(new Deadline(timeout).Limit, cancellationToken).ConfigureAwait(false);
        }
        catch (TimeoutException)
        {
            throw new ProtocolException(
                ProtocolException.Timeout,
                $"The browser did not answer {method} within {Deadline.Describe(timeout)}, the RequestTimeout."
            );
        }
        finally
        {
            _pending.TryRemove(id, out _);
        }
    }

    /// <summary>Fails the requests to a target that will never answer.</summary>
    public void Abandon(string sessionId, Func<Exception> error)
    {
        foreach (var pending in _pending.Values.Where(pending => pending.SessionId == sessionId))
        {
            pending.TrySetException(error());
        }
    }

    public void Dispose() => Close("its connection was closed");

    private static SessionClosedException ClosedException(string reason) => new($"The session is closed: {reason}.");

    private static ReadOnlyMemory<byte> Serialize(int id, string method, JsonObject? parameters, string? sessionId) =>
        Json.Write((id, method, parameters, sessionId), static (writer, request) =>
        {
            writer.WriteStartObject();
            writer.WriteNumber("id"u8, request.id);
            writer.WriteString("method"u8, request.method);
            if (request.sessionId is not null)
            {
                writer.WriteString("sessionId"u8, request.sessionId);
            }

            writer.WritePropertyName("params"u8);
            (request.parameters ?? []).WriteTo(writer);
            writer.WriteEndObject();
        });

    /// <summary>DevTools nests the message in an error object; BiDi has a W3C code beside it.</summary>
    private static ProtocolException Refusal(string method, JsonElement reply, JsonElement error) =>
        error.ValueKind == JsonValueKind.String
            ? new ProtocolException(error.GetString()!, $"{method} failed: {reply.TextOrNull("message")}")
            : new ProtocolException(
                error.Find("code")?.GetInt32() switch
                {
                    -32601 => "unknown command",
                    -32602 => "invalid argument",
                    _ => ProtocolException.UnknownError,
                },
                $"{method} failed: {error.TextOrNull("message")} {error.Find("data")}".TrimEnd()
            );

    private static void Settle(Pending pending, JsonElement reply)
    {
        if (reply.Find("error") is { } error)
        {
            pending.TrySetException(Refusal(pending.Method, reply, error));
        }
        else
        {
            pending.TrySetResult(reply.Find("result") ?? default);
        }
    }

    private async Task RunUntilClosedAsync(Func<Task> loop)
    {
        var reason = "the browser crashed, exited or dropped the connection";
        try
        {
            await loop().ConfigureAwait(false);
        }
        catch (Exception error)
        {
            reason = error is IOException or ObjectDisposedException
                ? reason
                : $"its connection failed: {error.Message.TrimEnd('.')}";
        }

        Close(reason);
    }

    private async Task WriteAllAsync()
    {
        await foreach (var message in _outbox.Reader.ReadAllAsync().ConfigureAwait(false))
        {
            await channel.WriteAsync(message).ConfigureAwait(false);
        }
    }

    private async Task ReadAllAsync(Action<string, JsonElement, string?> onEvent)
    {
        while (await channel.ReadAsync().ConfigureAwait(false) is { } message)
        {
            try
            {
                using var deferral = EventScope.DeferHandlers();
                Receive(message, onEvent);
            }
            catch (Exception error)
            {
                FindRequest(message)?.Fail($"cannot be read: {error.Message.TrimEnd('.')}");
            }
        }
    }

    private void Receive(Message received, Action<string, JsonElement, string?> onEvent)
    {
        if (received.IsAbridged && FindRequest(received) is { } tooLarge)
        {
            tooLarge.Fail($"has more than {IMessageChannel.MaxMessageLength} bytes, which is the limit");
            return;
        }

        var message = Json.Parse(received.Bytes.Span);
        if (message.Find("id") is { } id)
        {
            if (_pending.TryGetValue(id.GetInt32(), out var pending))
            {
                Settle(pending, message);
            }
        }
        else if (message.TextOrNull("method") is { } method)
        {
            onEvent(method, message.Find("params") ?? default, message.TextOrNull("sessionId"));
        }
    }

    /// <summary>The request that a message answers, if as much of it can be read as says so.</summary>
    private Pending? FindRequest(Message message)
    {
        var reader = new Utf8JsonReader(message.Bytes.Span, new JsonReaderOptions { MaxDepth = int.MaxValue });
        try
        {
            while (reader.Read())
            {
                var isId =
                    reader is { TokenType: JsonTokenType.PropertyName, CurrentDepth: 1 }
                    && reader.ValueTextEquals("id"u8);
                if (isId && reader.Read() && reader.TokenType == JsonTokenType.Number && reader.TryGetInt32(out var id))
                {
                    return _pending.GetValueOrDefault(id);
                }
            }
        }
        catch (JsonException)
        {
            // It breaks off before any id.
        }

        return null;
    }

    private void Close(string reason)
    {
        if (!_closed.TrySetResult(reason))
        {
            return;
        }

        _outbox.Writer.TryComplete();
        channel.Dispose();
        foreach (var pending in _pending.Values)
        {
            pending.TrySetException(ClosedException(reason));
        }
    }

    private sealed class Pending(string method, string? sessionId)
        : TaskCompletionSource<JsonElement>(TaskCreationOptions.RunContinuationsAsynchronously)
    {
        public string Method => method;

        public string? SessionId => sessionId;

        /// <param name="fault">Completes "The answer …".</param>
        public void Fail(string fault) =>
            TrySetException(new ProtocolException(ProtocolException.UnknownError, $"The answer to {method} {fault}."));
    }
}
