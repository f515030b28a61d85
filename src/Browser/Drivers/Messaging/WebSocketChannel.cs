using System.Buffers;
using System.Net.WebSockets;
using System.Runtime.InteropServices;

namespace Fluent.Browser.Drivers.Messaging;

/// <summary>
/// Text messages over a WebSocket. A broken connection is an <see cref="IOException"/>, as on a pipe.
/// </summary>
internal sealed class WebSocketChannel(WebSocket socket, int maxMessageLength = IMessageChannel.MaxMessageLength)
    : IMessageChannel
{
    private const int UsualBufferLength = 64 * 1024;

    private ArrayBufferWriter<byte> _buffer = new(UsualBufferLength);

    /// <summary>Connects through the environment's proxy, unless the address is on this machine.</summary>
    /// <exception cref="IOException">It could not. The message has no credentials and no query.</exception>
    public static Task<WebSocketChannel> ConnectAsync(
        Uri address,
        IReadOnlyDictionary<string, string>? headers,
        CancellationToken cancellationToken
    ) => ConnectAsync(address, headers, address.IsLoopback ? null : HttpClient.DefaultProxy, cancellationToken);

    /// <summary>Connects through a proxy, or directly when that is null.</summary>
    /// <exception cref="IOException">It could not. The message has no credentials and no query.</exception>
    public static async Task<WebSocketChannel> ConnectAsync(
        Uri address,
        IReadOnlyDictionary<string, string>? headers,
        System.Net.IWebProxy? proxy,
        CancellationToken cancellationToken
    )
    {
        var socket = new ClientWebSocket { Options = { Proxy = proxy } };
        try
        {
            foreach (var (name, value) in headers ?? new Dictionary<string, string>())
            {
                socket.Options.SetRequestHeader(name, value);
            }

            await socket.ConnectAsync(address, cancellationToken).ConfigureAwait(false);
            return new WebSocketChannel(socket);
        }
        catch (WebSocketException error)
        {
            socket.Dispose();
            var shown = address.GetComponents(UriComponents.SchemeAndServer | UriComponents.Path, UriFormat.UriEscaped);
            throw new IOException($"{shown} could not be reached: {error.GetBaseException().Message}", error);
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }

    public async ValueTask WriteAsync(ReadOnlyMemory<byte> message)
    {
        try
        {
            await socket
                .SendAsync(message, WebSocketMessageType.Text, endOfMessage: true, CancellationToken.None)
                .ConfigureAwait(false);
        }
        catch (Exception error) when (error is WebSocketException or OperationCanceledException)
        {
            throw new IOException(error.Message, error);
        }
    }

    public async ValueTask<Message?> ReadAsync()
    {
        // A screenshot's buffer is not kept for the small messages that follow it.
        _buffer = _buffer.Capacity > UsualBufferLength ? new(UsualBufferLength) : _buffer;
        _buffer.ResetWrittenCount();
        Abridger? abridger = null;
        try
        {
            while (
                await socket.ReceiveAsync(_buffer.GetMemory(), CancellationToken.None).ConfigureAwait(false)
                    is { MessageType: not WebSocketMessageType.Close } part
            )
            {
                _buffer.Advance(part.Count);
                abridger ??= _buffer.WrittenCount > maxMessageLength ? new(maxMessageLength) : null;
                if (abridger is not null)
                {
                    abridger.Add(_buffer.WrittenSpan);
                    _buffer.ResetWrittenCount();
                }

                if (part.EndOfMessage)
                {
                    return abridger?.Message ?? new Message(MemoryMarshal.AsMemory(_buffer.WrittenMemory));
                }
            }

            return null;
        }
        catch (Exception error) when (error is WebSocketException or OperationCanceledException)
        {
            throw new IOException(error.Message, error);
        }
    }

    public void Dispose() => socket.Dispose();
}
