using System.Net;
using System.Text;

namespace Fluent.Browser.Drivers.Relay;

/// <summary>Speaks to a user's own proxy as the browser would have.</summary>
internal static class ProxyClient
{
    private const int LongestReply = 64 * 1024;

    /// <summary>Gets a new connection to a proxy ready for the browser's bytes.</summary>
    /// <returns>What rewrites those bytes, or null where the proxy has opened a tunnel.</returns>
    /// <exception cref="IOException">The proxy refused.</exception>
    public static async Task<ProxyRequests?> OpenAsync(
        Peer server,
        Uri proxy,
        Destination destination,
        Traffic traffic,
        CancellationToken cancellationToken
    )
    {
        var credential = CredentialOf(proxy);
        switch (proxy.Scheme)
        {
            case "socks4" or "socks4a":
                await SocksClient
                    .OpenVersion4Async(server.Stream, destination, cancellationToken)
                    .ConfigureAwait(false);
                return null;
            case "socks5" or "socks5h":
                await SocksClient
                    .OpenVersion5Async(server.Stream, credential, destination, cancellationToken)
                    .ConfigureAwait(false);
                return null;
            case "https":
                await server.SecureAsync(proxy.IdnHost, cancellationToken).ConfigureAwait(false);
                break;
        }

        // Many proxies open tunnels to port 443 alone, and none can cache or filter what passes through one.
        var authorization = AuthorizationLine(credential);
        if (traffic == Traffic.Http)
        {
            return new ProxyRequests(destination, authorization);
        }

        await TunnelAsync(server.Stream, destination, authorization, cancellationToken).ConfigureAwait(false);
        return null;
    }

    private static NetworkCredential? CredentialOf(Uri proxy)
    {
        var parts = Array.ConvertAll(proxy.UserInfo.Split(':', 2), Uri.UnescapeDataString);
        return proxy.UserInfo.Length == 0 ? null : new NetworkCredential(parts[0], parts.ElementAtOrDefault(1));
    }

    private static string AuthorizationLine(NetworkCredential? credential)
    {
        if (credential is null)
        {
            return "";
        }

        var token = Convert.ToBase64String(Encoding.UTF8.GetBytes($"{credential.UserName}:{credential.Password}"));
        return $"Proxy-Authorization: Basic {token}\r\n";
    }

    private static async Task TunnelAsync(
        Stream proxy,
        Destination destination,
        string authorization,
        CancellationToken cancellationToken
    )
    {
        var request = $"CONNECT {destination} HTTP/1.1\r\nHost: {destination}\r\n{authorization}\r\n";
        await proxy.WriteAsync(Encoding.ASCII.GetBytes(request), cancellationToken).ConfigureAwait(false);

        // Byte by byte, since what follows the reply belongs to the browser.
        var reply = new List<byte>();
        var next = new byte[1];
        while (reply is not [.., (byte)'\n', (byte)'\r', (byte)'\n'] && reply.Count < LongestReply)
        {
            await proxy.ReadExactlyAsync(next, cancellationToken).ConfigureAwait(false);
            reply.Add(next[0]);
        }

        var status = Encoding.Latin1.GetString([.. reply]).Split("\r\n")[0];
        if (status.Split(' ') is not [_, ['2', _, _], ..])
        {
            throw new IOException($"It answered \"{status}\".");
        }
    }
}
