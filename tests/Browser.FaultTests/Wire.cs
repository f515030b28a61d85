using System.Net;
using System.Net.Sockets;

namespace FaultTests;

/// <summary>A way to a server on loopback. Disposing it breaks its connections, and refuses new ones.</summary>
internal sealed class Wire : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly TaskCompletionSource _cut = new();

    public Wire(Uri server)
    {
        _listener.Start();
        Address = new UriBuilder(server) { Port = ((IPEndPoint)_listener.LocalEndpoint).Port }.Uri;
        _ = AcceptAsync(server.Port);
    }

    public Uri Address { get; }

    public void Dispose()
    {
        _listener.Dispose();
        _cut.TrySetResult();
    }

    private async Task AcceptAsync(int port)
    {
        while (true)
        {
            _ = CarryAsync(await _listener.AcceptTcpClientAsync(), port);
        }
    }

    private async Task CarryAsync(TcpClient client, int port)
    {
        using (client)
        using (var server = new TcpClient { NoDelay = client.NoDelay = true })
        {
            await server.ConnectAsync(IPAddress.Loopback, port);
            await Task.WhenAny(
                client.GetStream().CopyToAsync(server.GetStream()),
                server.GetStream().CopyToAsync(client.GetStream()),
                _cut.Task
            );
        }
    }
}
