using System.Net.Security;
using System.Net.Sockets;

namespace Fluent.Browser.Drivers.Relay;

/// <summary>One end of a relayed connection.</summary>
internal sealed class Peer : IDisposable
{
    private readonly Socket _socket;

    public Peer(Socket socket)
    {
        _socket = socket;
        _socket.NoDelay = true;
        Stream = new NetworkStream(socket, ownsSocket: false);
    }

    public Stream Stream { get; private set; }

    /// <summary>Whether the system holds bytes from it that have not been read.</summary>
    public bool HasUnreadBytes
    {
        get
        {
            try
            {
                return _socket.Available > 0;
            }
            catch (Exception error) when (error is SocketException or ObjectDisposedException)
            {
                return false;
            }
        }
    }

    /// <summary>For a proxy that is itself reached over TLS.</summary>
    public Task SecureAsync(string host, CancellationToken cancellationToken)
    {
        var secured = new SslStream(Stream);
        Stream = secured;
        return secured.AuthenticateAsClientAsync(
            new SslClientAuthenticationOptions { TargetHost = host },
            cancellationToken
        );
    }

    /// <summary>Says that nothing more will be sent. The other direction stays open.</summary>
    public void FinishSending() => _socket.Shutdown(SocketShutdown.Send);

    /// <summary>
    /// Closes so that the other side sees a failure, and cannot take half a response for a whole one.
    /// </summary>
    public void Reset() => _socket.Close(timeout: 0);

    public void Dispose()
    {
        Stream.Dispose();
        _socket.Dispose();
    }
}
