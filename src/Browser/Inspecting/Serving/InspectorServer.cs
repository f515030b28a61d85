using System.Diagnostics.CodeAnalysis;
using System.Net;
using System.Net.Sockets;
using System.Net.WebSockets;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace Fluent.Browser.Inspecting;

/// <summary>Serves the inspector's page and its WebSocket on loopback, to whoever has the token.</summary>
/// <remarks>
/// Kestrel would make the core need ASP.NET Core. <see cref="HttpListener"/> takes no port 0, and on Windows it listens
/// on every address.
/// </remarks>
internal sealed partial class InspectorServer : IAsyncDisposable
{
    private static readonly TimeSpan TimeToAsk = TimeSpan.FromSeconds(30);

    private readonly IInspected _subject;
    private readonly TcpListener _listener;
    private readonly string _target = $"/?token={RandomNumberGenerator.GetHexString(32, lowercase: true)}";
    private readonly CancellationTokenSource _stop = new();
    private readonly Task _accepting;

    private InspectorServer(IInspected subject, TcpListener listener)
    {
        _subject = subject;
        _listener = listener;
        Url = new Uri($"http://{listener.LocalEndpoint}{_target}");
        _accepting = Background.Run(AcceptAllAsync);
    }

    public Uri Url { get; }

    /// <param name="port">Zero for any that is free.</param>
    /// <exception cref="BrowserException">The port is taken.</exception>
    public static InspectorServer Start(IInspected subject, int port)
    {
        var listener = new TcpListener(IPAddress.Loopback, port);
        try
        {
            listener.Start();
            return new InspectorServer(subject, listener);
        }
        catch (SocketException error)
        {
            listener.Dispose();
            throw new BrowserException($"The inspector cannot listen on port {port}: {error.Message}.", error);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await _stop.CancelAsync().ConfigureAwait(false);
        await _accepting.IgnoringFailure();
        _listener.Dispose();
        _stop.Dispose();
    }

    private static Task RespondAsync(Stream stream, string status, string type, string body, CancellationToken token)
    {
        string[] head =
        [
            $"HTTP/1.1 {status}",
            $"Content-Type: {type}; charset=utf-8",
            $"Content-Length: {Encoding.UTF8.GetByteCount(body)}",
            $"Content-Security-Policy: {InspectorPage.Policy}",
            "Cache-Control: no-store",
            "Referrer-Policy: no-referrer",
            "X-Content-Type-Options: nosniff",
            "Connection: close",
        ];
        return WriteAsync(stream, head, body, token);
    }

    private static Task WriteAsync(Stream stream, string[] head, string body, CancellationToken token) =>
        stream.WriteAsync(Encoding.UTF8.GetBytes($"{string.Join("\r\n", head)}\r\n\r\n{body}"), token).AsTask();

    [SuppressMessage("Security", "CA5350", Justification = "The WebSocket handshake is defined with SHA-1.")]
    private static async Task<WebSocket> UpgradeAsync(Stream stream, string key, CancellationToken cancellationToken)
    {
        var proof = SHA1.HashData(Encoding.ASCII.GetBytes($"{key}258EAFA5-E914-47DA-95CA-C5AB0DC85B11"));
        string[] head =
        [
            "HTTP/1.1 101 Switching Protocols",
            "Upgrade: websocket",
            "Connection: Upgrade",
            $"Sec-WebSocket-Accept: {Convert.ToBase64String(proof)}",
        ];
        await WriteAsync(stream, head, "", cancellationToken).ConfigureAwait(false);
        return WebSocket.CreateFromStream(stream, new WebSocketCreationOptions { IsServer = true });
    }

    // Any port will do, since a forwarded one may have another number.
    [GeneratedRegex(@"\A(127\.0\.0\.1|localhost|\[::1\])(:[0-9]{1,5})?\z", RegexOptions.IgnoreCase)]
    private static partial Regex LoopbackHost();

    private async Task AcceptAllAsync()
    {
        var connections = new List<Task>();
        try
        {
            while (true)
            {
                var client = await _listener.AcceptTcpClientAsync(_stop.Token).ConfigureAwait(false);
                connections.RemoveAll(connection => connection.IsCompleted);
                connections.Add(ServeAsync(client));
            }
        }
        finally
        {
            await Task.WhenAll(connections).IgnoringFailure();
        }
    }

    private async Task ServeAsync(TcpClient client)
    {
        using (client)
        {
            // A connection that breaks concerns its page alone, which says so.
            await AnswerAsync(client.GetStream(), _stop.Token).IgnoringFailure();
        }
    }

    private async Task AnswerAsync(Stream stream, CancellationToken cancellationToken)
    {
        var request = await Deadline
            .LimitAsync(
                TimeToAsk,
                token => RequestHead.ReadAsync(stream, token),
                () => new TimeoutException(),
                cancellationToken
            )
            .ConfigureAwait(false);
        if (WhyRefused(request) is { } reason)
        {
            await RespondAsync(stream, "403 Forbidden", "text/plain", reason, cancellationToken).ConfigureAwait(false);
        }
        else if (request!["Sec-WebSocket-Key"] is { } key)
        {
            using var socket = await UpgradeAsync(stream, key, cancellationToken).ConfigureAwait(false);
            using var connection = new InspectorConnection(_subject, socket);
            await connection.RunAsync(cancellationToken).ConfigureAwait(false);
        }
        else
        {
            await RespondAsync(stream, "200 OK", "text/html", InspectorPage.Html, cancellationToken)
                .ConfigureAwait(false);
        }
    }

    private string? WhyRefused(RequestHead? request)
    {
        if (request is not { Method: "GET" })
        {
            return "The inspector answers only GET requests.";
        }

        // A site can make its own name lead to this machine.
        if (request["Host"] is not { } host || !LoopbackHost().IsMatch(host))
        {
            return "The inspector answers only as 127.0.0.1 or localhost.";
        }

        if (request["Origin"] is { } origin && !origin.Equals($"http://{host}", StringComparison.OrdinalIgnoreCase))
        {
            return "The inspector answers only its own page.";
        }

        var hasToken = CryptographicOperations.FixedTimeEquals(
            Encoding.Latin1.GetBytes(request.Target),
            Encoding.Latin1.GetBytes(_target)
        );
        return hasToken ? null : "The token is missing or wrong. Use the whole address that was printed.";
    }
}
