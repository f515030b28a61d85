using System.Net.Sockets;

namespace Fluent.Browser.Drivers.Relay;

/// <summary>One connection from the browser, and the one that the relay makes for it.</summary>
internal sealed class RelayConnection(Socket accepted, NetworkRelay relay) : IDisposable
{
    private readonly Peer _browser = new(accepted);

    // Never disposed: it has no timer, and the relay may cut a connection that has just ended.
#pragma warning disable CA2213
    private readonly CancellationTokenSource _cut = new();
#pragma warning restore CA2213
    private volatile Peer? _server;
    private volatile Destination? _destination;
    private volatile BytePump? _upload;
    private volatile BytePump? _download;

    /// <summary>Null until the browser has said it.</summary>
    public Destination? Destination => _destination;

    /// <summary>Null until the server is connected.</summary>
    public BytePump? Upload => _upload;

    /// <inheritdoc cref="Upload"/>
    public BytePump? Download => _download;

    /// <summary>Ends when both sides have finished sending, or one has failed.</summary>
    public async Task RunAsync()
    {
        var destination = await SocksServer.ReadRequestAsync(_browser.Stream, _cut.Token).ConfigureAwait(false);
        // Noted before the check, so that a block which starts meanwhile cannot miss it.
        _destination = destination;
        if (relay.IsBlocked(destination))
        {
            relay.RecordFailure($"connecting to {destination}: this user is blocked from it");
            await SocksServer
                .RefuseAsync(_browser.Stream, SocketError.HostUnreachable, _cut.Token)
                .ConfigureAwait(false);
            return;
        }

        var route = relay.Router.MayUseProxy(destination)
            ? await OpenForTrafficAsync(destination).ConfigureAwait(false)
            : await OpenDirectAsync(destination).ConfigureAwait(false);
        _upload = new BytePump(_browser, route.Server, relay.Upload, route.Requests);
        _download = new BytePump(route.Server, _browser, relay.Download, null);
        await Task.WhenAll(_upload.RunAsync(_cut.Token), _download.RunAsync(_cut.Token)).ConfigureAwait(false);
    }

    /// <summary>Breaks both connections, and drops what is on its way.</summary>
    public void Cut()
    {
        _browser.Reset();
        _server?.Reset();
        _cut.CancelAsync().IgnoreFailure();
    }

    public void Dispose()
    {
        _browser.Dispose();
        _server?.Dispose();
    }

    /// <summary>What Chromium says when it makes the connection itself, and so what users search for.</summary>
    private static string ChromiumsNameFor(Exception error) =>
        (error as SocketException)?.SocketErrorCode switch
        {
            SocketError.ConnectionRefused => " (net::ERR_CONNECTION_REFUSED)",
            SocketError.HostNotFound or SocketError.TryAgain => " (net::ERR_NAME_NOT_RESOLVED)",
            _ => "",
        };

    private async Task<Route> OpenDirectAsync(Destination destination)
    {
        Route route;
        try
        {
            route = await OpenAsync(destination, proxy: null, Traffic.Other).ConfigureAwait(false);
        }
        catch (SocketException error)
        {
            await SocksServer.RefuseAsync(_browser.Stream, error.SocketErrorCode, _cut.Token).ConfigureAwait(false);
            throw;
        }

        await SocksServer.GrantAsync(_browser.Stream, _cut.Token).ConfigureAwait(false);
        return route;
    }

    /// <summary>Which proxy takes a connection, and how, depends on what the browser sends first.</summary>
    private async Task<Route> OpenForTrafficAsync(Destination destination)
    {
        await SocksServer.GrantAsync(_browser.Stream, _cut.Token).ConfigureAwait(false);
        var traffic = await TrafficSniffer.PeekAsync(accepted, _cut.Token).ConfigureAwait(false);
        return await OpenAsync(destination, relay.Router.ProxyFor(destination, traffic), traffic).ConfigureAwait(false);
    }

    private async Task<Route> OpenAsync(Destination destination, Uri? proxy, Traffic traffic)
    {
        try
        {
            var next = relay.Router.Map(proxy is null ? destination : Destination.Of(proxy));
            var server = new Peer(await Dialer.ConnectAsync(next, _cut.Token).ConfigureAwait(false));
            _server = server;
            var requests = proxy is null
                ? null
                : await ProxyClient.OpenAsync(server, proxy, destination, traffic, _cut.Token).ConfigureAwait(false);
            return new Route(server, requests);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            var culprit = proxy is null ? $"{destination}" : $"the proxy {Destination.Of(proxy)}";
            relay.RecordFailure($"connecting to {culprit}: {error.Message}{ChromiumsNameFor(error)}");
            throw;
        }
    }

    /// <param name="Requests">Null where bytes pass as they are.</param>
    private sealed record Route(Peer Server, ProxyRequests? Requests);
}
