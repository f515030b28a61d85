using System.Net.Sockets;
using System.Text;

namespace Fluent.Browser.Drivers.Relay;

/// <summary>The kinds of connection that proxy settings tell apart.</summary>
internal enum Traffic
{
    Http,

    /// <summary>An unencrypted WebSocket.</summary>
    WebSocket,

    /// <summary>TLS, as a rule.</summary>
    Other,
}

/// <summary>Tells what a connection carries from its first bytes.</summary>
internal static class TrafficSniffer
{
    /// <summary>Waits for the browser's first bytes, and leaves them unread.</summary>
    /// <exception cref="EndOfStreamException">
    /// The browser opened the connection in advance, and never used it.
    /// </exception>
    public static async Task<Traffic> PeekAsync(Socket browser, CancellationToken cancellationToken)
    {
        var buffer = new byte[16 * 1024];
        var count = await browser.ReceiveAsync(buffer, SocketFlags.Peek, cancellationToken).ConfigureAwait(false);
        if (count == 0)
        {
            throw new EndOfStreamException();
        }

        var head = Encoding.Latin1.GetString(buffer, 0, count).Split("\r\n\r\n")[0];
        var startsWithMethod = char.IsAsciiLetter((char)buffer[0]);
        if (!startsWithMethod)
        {
            return Traffic.Other;
        }

        return AsksForUpgrade(head) ? Traffic.WebSocket : Traffic.Http;
    }

    public static bool AsksForUpgrade(string head) => head.Contains("\r\nUpgrade:", StringComparison.OrdinalIgnoreCase);
}
