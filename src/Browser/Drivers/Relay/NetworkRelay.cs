using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace Fluent.Browser.Drivers.Relay;

/// <summary>A loopback HTTP proxy for one session. It can cut and slow connections that are open, which browsers' own emulation cannot.</summary>
internal sealed class NetworkRelay : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentDictionary<RelayConnection, bool> _connections = new();
    private volatile NetworkConditions _conditions = NetworkConditions.Online;
    private volatile bool _isDisposed;

    public NetworkRelay()
    {
        _listener.Start();
        Address = _listener.LocalEndpoint.ToString()!;
        Upload = new LinkShaper(() => (_conditions.Latency / 2, _conditions.UploadBytesPerSecond));
        Download = new LinkShaper(() => (_conditions.Latency / 2, _conditions.DownloadBytesPerSecond));
        Background.Run(AcceptAllAsync);
    }

    /// <summary>Such as <c>127.0.0.1:4321</c>.</summary>
    public string Address { get; }

    public LinkShaper Upload { get; }

    public LinkShaper Download { get; }

    public void Apply(NetworkConditions conditions)
    {
        _conditions = conditions;
        foreach (var connection in conditions.IsOffline ? _connections.Keys : [])
        {
            connection.Dispose();
        }
    }

    public void Dispose()
    {
        _isDisposed = true;
        _listener.Dispose();
        Apply(NetworkConditions.Offline);
    }

    private async Task AcceptAllAsync()
    {
        while (!_isDisposed)
        {
            try
            {
                _ = ServeAsync(await _listener.AcceptSocketAsync().ConfigureAwait(false));
            }
            catch (Exception error) when (error is SocketException or ObjectDisposedException or InvalidOperationException)
            {
                // A browser gave up on a connection, or the relay was disposed.
            }
        }
    }

    private async Task ServeAsync(Socket browser)
    {
        using var connection = new RelayConnection(browser, this);

        // Listed before the check, so that going offline meanwhile cannot miss it.
        _connections[connection] = true;
        if (!_conditions.IsOffline)
        {
            await connection.RunAsync().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        _connections.TryRemove(connection, out _);
    }
}
