using System.Net;
using System.Net.Sockets;

namespace Fluent.Browser.AspNetCore;

/// <summary>
/// A port for each test that has a session. The port says whose a request is, on every protocol and from every client,
/// and nothing is added to the request that a page or another host could see.
/// </summary>
internal sealed class TestPorts(string scheme)
{
    private readonly Lock _lock = new();
    private readonly Dictionary<RunningTest, Lease> _leases = [];

    public ManyPortTransport Transport { get; } = new();

    /// <summary>Counts one more session of a test, and opens a port for its first.</summary>
    public Uri Enter(RunningTest test)
    {
        lock (_lock)
        {
            if (!_leases.TryGetValue(test, out var lease))
            {
                _leases[test] = lease = new Lease(Transport.Open());
            }

            lease.Sessions++;
            return AddressOf(test);
        }
    }

    /// <summary>Counts one session less, and closes the port after the last.</summary>
    public void Leave(RunningTest test)
    {
        lock (_lock)
        {
            if (_leases.TryGetValue(test, out var lease) && --lease.Sessions == 0)
            {
                _leases.Remove(test);
                lease.Listener.Dispose();
            }
        }
    }

    public Uri AddressOf(RunningTest test)
    {
        lock (_lock)
        {
            return _leases.TryGetValue(test, out var lease)
                ? new UriBuilder(scheme, $"{IPAddress.Loopback}", lease.Port).Uri
                : throw new InvalidOperationException($"{test} is not running, so it has no address.");
        }
    }

    public RunningTest? TestOn(int port)
    {
        lock (_lock)
        {
            return _leases.FirstOrDefault(lease => lease.Value.Port == port).Key;
        }
    }

    private sealed class Lease(TcpListener listener)
    {
        public TcpListener Listener => listener;

        public int Port { get; } = ((IPEndPoint)listener.LocalEndpoint).Port;

        public int Sessions { get; set; }
    }
}
