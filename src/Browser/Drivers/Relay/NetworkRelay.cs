using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace Fluent.Browser.Drivers.Relay;

/// <summary>
/// A loopback SOCKS5 proxy for one session. It moves bytes, whatever their protocol, and can cut and slow connections
/// that are open, which browsers' own emulation cannot.
/// </summary>
internal sealed class NetworkRelay : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly CancellationTokenSource _disposed = new();
    private readonly ConcurrentDictionary<RelayConnection, bool> _connections = new();
    private readonly Registrations<string> _blockedHosts = new();
    private volatile string? _lastFailure;
    private volatile bool _isOffline;

    public NetworkRelay(Router router, TimeProvider time)
    {
        Router = router;
        Upload = new LinkShaper(time);
        Download = new LinkShaper(time);
        _listener.Start();
        Address = _listener.LocalEndpoint.ToString()!;
        var stop = _disposed.Token;
        Background.Run(() => AcceptLoop.RunAsync(_listener.AcceptSocketAsync, ServeAsync, time, stop));
    }

    /// <summary>Such as <c>127.0.0.1:4321</c>.</summary>
    public string Address { get; }

    public Router Router { get; }

    public LinkShaper Upload { get; }

    public LinkShaper Download { get; }

    /// <summary>A snapshot of those that are open.</summary>
    public ICollection<RelayConnection> Connections => _connections.Keys;

    /// <summary>
    /// Cuts the connections to the hosts that match, and refuses new ones until the result is disposed.
    /// </summary>
    /// <param name="pattern">For <see cref="HostPattern.Matches"/>.</param>
    public IDisposable Block(string pattern)
    {
        var block = _blockedHosts.Add(pattern);
        foreach (var connection in Connections)
        {
            if (connection.Destination is { } destination && HostPattern.Matches(pattern, destination))
            {
                connection.Cut();
            }
        }

        return block;
    }

    public bool IsBlocked(Destination destination) =>
        _blockedHosts.Entries.Any(pattern => HostPattern.Matches(pattern.Value, destination));

    public void Apply(NetworkConditions conditions)
    {
        _isOffline = conditions.IsOffline;
        if (conditions.IsOffline)
        {
            // First, since the change of shape would deliver what is still on its way.
            foreach (var connection in _connections.Keys)
            {
                connection.Cut();
            }
        }

        Upload.Apply(conditions.Latency / 2, conditions.UploadBytesPerSecond);
        Download.Apply(conditions.Latency / 2, conditions.DownloadBytesPerSecond);
    }

    /// <summary>
    /// Puts the cause behind a browser's network error, since the browser knows only that its proxy refused.
    /// </summary>
    public string Explain(string browsersReason)
    {
        var isNetworkError =
            browsersReason.Contains("ERR_", StringComparison.Ordinal)
            || browsersReason.Contains("NS_ERROR_", StringComparison.Ordinal);
        if (!isNetworkError || _lastFailure is not { } failure)
        {
            return browsersReason;
        }

        return browsersReason.Contains("ERR_SOCKS_", StringComparison.Ordinal)
            ? failure
            : $"{browsersReason}, after {failure}";
    }

    public void RecordFailure(string reason) => _lastFailure = reason.TrimEnd('.');

    public void ForgetFailure() => _lastFailure = null;

    public void Dispose()
    {
        if (_disposed.IsCancellationRequested)
        {
            return;
        }

        _disposed.Cancel();
        _disposed.Dispose();
        _listener.Dispose();
        Apply(NetworkConditions.Offline);
    }

    private async Task ServeAsync(Socket browser)
    {
        using var connection = new RelayConnection(browser, this);

        // Listed before the check, so that going offline meanwhile cannot miss it.
        _connections[connection] = true;
        if (!_isOffline)
        {
            await connection.RunAsync().IgnoringFailure();
        }

        _connections.TryRemove(connection, out _);
    }
}
