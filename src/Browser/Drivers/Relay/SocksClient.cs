using System.Net;
using System.Text;
using static Fluent.Browser.Drivers.Relay.SocksServer;

namespace Fluent.Browser.Drivers.Relay;

/// <summary>Asks a user's SOCKS proxy for a connection. The proxy resolves the name.</summary>
internal static class SocksClient
{
    private const byte PasswordAuthentication = 2;
    private const byte Version4Granted = 90;

    /// <exception cref="IOException">The proxy refused.</exception>
    public static async Task OpenVersion5Async(
        Stream proxy,
        NetworkCredential? credential,
        Destination destination,
        CancellationToken cancellationToken
    )
    {
        byte[] greeting = credential is null
            ? [SocksServer.Version, 1, NoAuthentication]
            : [SocksServer.Version, 2, NoAuthentication, PasswordAuthentication];
        var method = (await ExchangeAsync(proxy, greeting, 2, cancellationToken).ConfigureAwait(false))[1];
        var isAdmitted = method == NoAuthentication;
        if (method == PasswordAuthentication && credential is not null)
        {
            byte[] login = [1, .. Counted(credential.UserName), .. Counted(credential.Password)];
            isAdmitted =
                await ExchangeAsync(proxy, login, 2, cancellationToken).ConfigureAwait(false) is [_, Succeeded];
        }

        if (!isAdmitted)
        {
            throw new IOException("It wants a user name and a password that it accepts.");
        }

        byte[] request =
        [
            SocksServer.Version,
            Connect,
            0,
            DomainName,
            .. Counted(destination.Host),
            .. PortOf(destination),
        ];
        var status = (await ExchangeAsync(proxy, request, 3, cancellationToken).ConfigureAwait(false))[1];
        if (status != Succeeded)
        {
            throw new IOException($"It refused with the SOCKS status {status}.");
        }

        await ReadAddressAsync(proxy, cancellationToken).ConfigureAwait(false);
    }

    /// <inheritdoc cref="OpenVersion5Async"/>
    public static async Task OpenVersion4Async(
        Stream proxy,
        Destination destination,
        CancellationToken cancellationToken
    )
    {
        // In SOCKS4a, the address 0.0.0.1 says that a name follows the empty user id.
        var isAddress = IPAddress.TryParse(destination.Host, out var address) && address.GetAddressBytes().Length == 4;
        byte[] target = isAddress
            ? [.. address!.GetAddressBytes(), 0]
            : [0, 0, 0, 1, 0, .. Encoding.ASCII.GetBytes(destination.Host), 0];
        byte[] request = [4, Connect, .. PortOf(destination), .. target];
        var status = (await ExchangeAsync(proxy, request, 8, cancellationToken).ConfigureAwait(false))[1];
        if (status != Version4Granted)
        {
            throw new IOException($"It refused with the SOCKS status {status}.");
        }
    }

    private static async Task<byte[]> ExchangeAsync(
        Stream proxy,
        byte[] message,
        int replyLength,
        CancellationToken cancellationToken
    )
    {
        await proxy.WriteAsync(message, cancellationToken).ConfigureAwait(false);
        return await ReadAsync(proxy, replyLength, cancellationToken).ConfigureAwait(false);
    }

    private static byte[] Counted(string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        return bytes.Length <= byte.MaxValue
            ? [(byte)bytes.Length, .. bytes]
            : throw new IOException("SOCKS5 takes no host, user name or password of more than 255 bytes.");
    }

    private static byte[] PortOf(Destination destination) => [(byte)(destination.Port >> 8), (byte)destination.Port];
}
