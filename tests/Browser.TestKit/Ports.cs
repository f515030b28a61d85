using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;

namespace TestKit;

/// <summary>
/// Ports for programs that must be told one before they start. These lie below the range from which the system serves
/// port 0 and outgoing connections, so no browser takes one in the seconds before its program listens.
/// </summary>
public static class Ports
{
    private const int First = 20_000;
    private const int Count = 12_000;

    // A random start keeps apart test runs that share a machine.
    private static int _turn = RandomNumberGenerator.GetInt32(Count);

    /// <summary>A port on which nothing listens. Callers get them in turn, so two do not get the same.</summary>
    public static int Free()
    {
        for (var tried = 0; tried < Count; tried++)
        {
            var port = First + (Interlocked.Increment(ref _turn) % Count);
            if (CanListenOn(port))
            {
                return port;
            }
        }

        throw new InvalidOperationException($"No port from {First} to {First + Count - 1} is free.");
    }

    private static bool CanListenOn(int port)
    {
        try
        {
            using var listener = new TcpListener(IPAddress.Loopback, port);
            listener.Start();
            return true;
        }
        catch (SocketException error) when (error.SocketErrorCode == SocketError.AddressAlreadyInUse)
        {
            return false;
        }
    }
}
