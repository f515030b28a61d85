using System.Net;
using System.Net.Sockets;
using System.Threading.Channels;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Server.Kestrel.Transport.Sockets;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace Fluent.Browser.AspNetCore;

/// <summary>
/// Gives Kestrel the connections of many ports as those of its one endpoint, since it takes no more endpoints once it
/// has started.
/// </summary>
internal sealed class ManyPortTransport : IConnectionListenerFactory, IConnectionListener
{
    private readonly Channel<Socket> _accepted = Channel.CreateUnbounded<Socket>();
    private readonly SocketConnectionContextFactory _connections = new(new(), NullLogger.Instance);
    private TcpListener? _first;

    public bool IsListening => _first is not null;

    public EndPoint EndPoint => _first?.LocalEndpoint ?? throw new InvalidOperationException("It is not listening.");

    /// <summary>Kestrel prefers the transport that was registered last.</summary>
    public void AddTo(IServiceCollection services) => services.AddSingleton<IConnectionListenerFactory>(this);

    /// <summary>Listens on one more free loopback port, until the result is disposed.</summary>
    public TcpListener Open()
    {
        var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        _ = AcceptAllAsync(listener);
        return listener;
    }

    public ValueTask<IConnectionListener> BindAsync(EndPoint endpoint, CancellationToken cancellationToken = default)
    {
        _first = Open();
        return ValueTask.FromResult<IConnectionListener>(this);
    }

    public async ValueTask<ConnectionContext?> AcceptAsync(CancellationToken cancellationToken = default)
    {
        await foreach (var socket in _accepted.Reader.ReadAllAsync(cancellationToken).ConfigureAwait(false))
        {
            try
            {
                socket.NoDelay = true;
                return _connections.Create(socket);
            }
            catch (SocketException)
            {
                // The browser has reset it already. Kestrel would take an exception for the end of the endpoint.
                socket.Dispose();
            }
        }

        return null;
    }

    public ValueTask UnbindAsync(CancellationToken cancellationToken = default)
    {
        _first?.Dispose();
        _accepted.Writer.TryComplete();
        return ValueTask.CompletedTask;
    }

    public async ValueTask DisposeAsync()
    {
        await UnbindAsync().ConfigureAwait(false);
        _connections.Dispose();
    }

    private async Task AcceptAllAsync(TcpListener listener)
    {
        while (true)
        {
            try
            {
                var socket = await listener.AcceptSocketAsync().ConfigureAwait(false);
                if (!_accepted.Writer.TryWrite(socket))
                {
                    socket.Dispose();
                }
            }
            catch (SocketException)
            {
                // One connection was reset while it waited, or the listener was closed and the next turn will say so.
            }
            catch (InvalidOperationException)
            {
                return;
            }
        }
    }
}
