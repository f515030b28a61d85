using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace TestKit;

/// <summary>
/// An HTTP proxy that notes the start of each connection, and sends it to that port on loopback, whatever its host.
/// </summary>
public sealed class TestProxy : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);

    public TestProxy()
    {
        _listener.Start();
        Address = _listener.LocalEndpoint.ToString()!;
        _ = AcceptAllAsync();
    }

    public string Address { get; }

    /// <summary>The request line and headers that opened each connection.</summary>
    public ConcurrentQueue<string> Heads { get; } = new();

    public void Dispose() => _listener.Dispose();

    private async Task AcceptAllAsync()
    {
        while (true)
        {
            _ = ServeAsync(await _listener.AcceptTcpClientAsync());
        }
    }

    private async Task ServeAsync(TcpClient accepted)
    {
        using var client = accepted.GetStream();
        var head = "";
        for (var next = new byte[1]; !head.EndsWith("\r\n\r\n", StringComparison.Ordinal); head += (char)next[0])
        {
            await client.ReadExactlyAsync(next);
        }

        Heads.Enqueue(head);
        var (method, target) = (head.Split(' ')[0], head.Split(' ')[1]);
        var url = new Uri(method == "CONNECT" ? $"https://{target}" : target);

        // A browser's own requests to the outside end here.
        if (url.IsDefaultPort)
        {
            return;
        }

        using var upstream = new TcpClient();
        await upstream.ConnectAsync(IPAddress.Loopback, url.Port);
        var server = upstream.GetStream();
        await (
            method == "CONNECT"
                ? client.WriteAsync("HTTP/1.1 200 OK\r\n\r\n"u8.ToArray())
                : server.WriteAsync(Encoding.Latin1.GetBytes(head))
        );
        await Task.WhenAny(client.CopyToAsync(server), server.CopyToAsync(client));
    }
}
