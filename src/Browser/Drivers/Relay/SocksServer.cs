using System.Buffers.Binary;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Fluent.Browser.Drivers.Relay;

/// <summary>
/// The relay's side of a SOCKS5 handshake (RFC 1928), which is all that it ever reads of a connection.
/// </summary>
internal static class SocksServer
{
    public const byte Version = 5;
    public const byte Connect = 1;
    public const byte NoAuthentication = 0;
    public const byte Succeeded = 0;
    public const byte IPv4Address = 1;
    public const byte DomainName = 3;
    public const byte IPv6Address = 4;

    private const byte HostUnreachable = 4;
    private const byte ConnectionRefused = 5;

    /// <exception cref="IOException">The client speaks something else, or has gone.</exception>
    public static async Task<Destination> ReadRequestAsync(Stream client, CancellationToken cancellationToken)
    {
        if (await ReadAsync(client, 2, cancellationToken).ConfigureAwait(false) is not [Version, var methods])
        {
            throw new IOException("The client does not speak SOCKS5.");
        }

        await ReadAsync(client, methods, cancellationToken).ConfigureAwait(false);
        await client.WriteAsync(new[] { Version, NoAuthentication }, cancellationToken).ConfigureAwait(false);
        if (await ReadAsync(client, 3, cancellationToken).ConfigureAwait(false) is not [Version, Connect, _])
        {
            throw new IOException("The client asks for something other than a connection.");
        }

        // The name may go into a request to the user's proxy, where a space or a line break would end it.
        var destination = await ReadAddressAsync(client, cancellationToken).ConfigureAwait(false);
        return destination.Host.Length > 0 && !destination.Host.AsSpan().ContainsAnyExceptInRange('!', '~')
            ? destination
            : throw new IOException("The client asks for something that is no host's name.");
    }

    public static ValueTask GrantAsync(Stream client, CancellationToken cancellationToken) =>
        ReplyAsync(client, Succeeded, cancellationToken);

    public static ValueTask RefuseAsync(Stream client, SocketError cause, CancellationToken cancellationToken) =>
        ReplyAsync(
            client,
            cause == SocketError.ConnectionRefused ? ConnectionRefused : HostUnreachable,
            cancellationToken
        );

    /// <summary>Reads the address that ends a request or a reply.</summary>
    public static async Task<Destination> ReadAddressAsync(Stream stream, CancellationToken cancellationToken)
    {
        var type = (await ReadAsync(stream, 1, cancellationToken).ConfigureAwait(false))[0];
        var length = type switch
        {
            IPv4Address => 4,
            IPv6Address => 16,
            DomainName => (await ReadAsync(stream, 1, cancellationToken).ConfigureAwait(false))[0],
            _ => throw new IOException($"SOCKS5 has no address of type {type}."),
        };
        var address = await ReadAsync(stream, length, cancellationToken).ConfigureAwait(false);
        var port = await ReadAsync(stream, 2, cancellationToken).ConfigureAwait(false);
        var host = type == DomainName ? Encoding.ASCII.GetString(address) : new IPAddress(address).ToString();
        return new Destination(host.Trim('[', ']'), BinaryPrimitives.ReadUInt16BigEndian(port));
    }

    public static async Task<byte[]> ReadAsync(Stream stream, int count, CancellationToken cancellationToken)
    {
        var bytes = new byte[count];
        await stream.ReadExactlyAsync(bytes, cancellationToken).ConfigureAwait(false);
        return bytes;
    }

    // No browser reads the bound address, so it is left as zeros.
    private static ValueTask ReplyAsync(Stream client, byte status, CancellationToken cancellationToken) =>
        client.WriteAsync(new byte[] { Version, status, 0, IPv4Address, 0, 0, 0, 0, 0, 0 }, cancellationToken);
}
