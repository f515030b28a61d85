using System.Net.Sockets;
using System.Text;
using System.Threading.Channels;

namespace Fluent.Browser.Drivers.Relay;

/// <summary>One connection from the browser: a CONNECT tunnel, or one plain HTTP exchange. Disposing cuts it.</summary>
internal sealed class RelayConnection(Socket browser, NetworkRelay relay) : IDisposable
{
    private const int ChunkLength = 16 * 1024;
    private const int LongestHead = 256 * 1024;
    private const int ChunksInFlight = 64;

    private readonly Socket _server = new(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };

    public async Task RunAsync()
    {
        browser.NoDelay = true;
        var (head, rest) = await ReadHeadAsync(browser, []).ConfigureAwait(false);
        if (head[0].Split(' ') is not [var method, var target, var version])
        {
            return;
        }

        var isTunnel = method == "CONNECT";
        var address = new Uri(isTunnel ? $"http://{target}" : target);

        // Browsers resolve these to this machine themselves, and not every system does.
        var host = address.IdnHost.EndsWith(".localhost", StringComparison.Ordinal) ? "localhost" : address.IdnHost;
        await _server.ConnectAsync(host, address.Port).ConfigureAwait(false);
        if (isTunnel)
        {
            await browser.SendAsync("HTTP/1.1 200 OK\r\n\r\n"u8.ToArray()).ConfigureAwait(false);
        }
        else
        {
            head[0] = $"{method} {target[target.IndexOf('/', "http://".Length)..]} {version}";
            rest = Closing(head, rest);
        }

        var uploading = PumpAsync(browser, _server, relay.Upload, rest);
        var downloading = isTunnel ? PumpAsync(_server, browser, relay.Download, []) : AnswerAsync();

        // A server may answer, and close, before it has read the whole request.
        if (await Task.WhenAny(uploading, downloading).ConfigureAwait(false) == uploading && uploading.IsFaulted)
        {
            await downloading.WaitAsync(Polling.Grace).ConfigureAwait(false);
        }

        uploading.IgnoreFailure();
        downloading.IgnoreFailure();
    }

    public void Dispose()
    {
        browser.Dispose();
        _server.Dispose();
    }

    /// <summary>A browser would send its next request, for any host, down the same connection, so both sides are told that it closes.</summary>
    private static byte[] Closing(string[] head, byte[] rest)
    {
        var kept = head.Where(line => line.Split(':')[0].ToUpperInvariant() is not ("CONNECTION" or "PROXY-CONNECTION" or "KEEP-ALIVE"));
        return [.. Encoding.Latin1.GetBytes($"{string.Join("\r\n", kept)}\r\nConnection: close\r\n\r\n"), .. rest];
    }

    private static async Task<(string[] Lines, byte[] Remainder)> ReadHeadAsync(Socket socket, byte[] received)
    {
        var buffer = new byte[ChunkLength];
        int end;
        while ((end = received.AsSpan().IndexOf("\r\n\r\n"u8)) < 0)
        {
            var count = await socket.ReceiveAsync(buffer).ConfigureAwait(false);
            received = count > 0 && received.Length < LongestHead ? [.. received, .. buffer.AsSpan(0, count)] : throw new EndOfStreamException();
        }

        return (Encoding.Latin1.GetString(received, 0, end).Split("\r\n"), received[(end + 4)..]);
    }

    /// <summary>Reads on while earlier bytes are delayed, so that latency does not limit bandwidth.</summary>
    private static async Task PumpAsync(Socket source, Socket destination, LinkShaper link, byte[] first)
    {
        var inFlight = Channel.CreateBounded<(byte[] Bytes, Deadline Arrival)>(ChunksInFlight);
        _ = ReadAllAsync();
        try
        {
            await foreach (var (bytes, arrival) in inFlight.Reader.ReadAllAsync().ConfigureAwait(false))
            {
                while (!arrival.HasExpired)
                {
                    await Task.Delay((int)Math.Ceiling(arrival.Remaining.TotalMilliseconds)).ConfigureAwait(false);
                }

                await destination.SendAsync(bytes).ConfigureAwait(false);
            }
        }
        finally
        {
            inFlight.Writer.TryComplete();
        }

        async Task ReadAllAsync()
        {
            var buffer = new byte[ChunkLength];
            try
            {
                var bytes = first;
                do
                {
                    var (sent, arrival) = link.Schedule(bytes.Length);
                    await inFlight.Writer.WriteAsync((bytes, arrival)).ConfigureAwait(false);

                    // One chunk at a time, so that a large download does not book the link ahead of the user's other connections.
                    await Task.Delay(sent.Remaining).ConfigureAwait(false);
                    bytes = buffer[..await source.ReceiveAsync(buffer).ConfigureAwait(false)];
                }
                while (bytes.Length > 0);
            }
            catch (Exception error) when (error is SocketException or ObjectDisposedException or ChannelClosedException)
            {
                // What was read before the end is still delivered.
            }

            inFlight.Writer.TryComplete();
        }
    }

    private async Task AnswerAsync()
    {
        var (head, rest) = await ReadHeadAsync(_server, []).ConfigureAwait(false);

        // Interim responses, such as 103 Early Hints, are only hints.
        while (head[0].Split(' ') is [_, ['1', _, _], ..])
        {
            (head, rest) = await ReadHeadAsync(_server, rest).ConfigureAwait(false);
        }

        await PumpAsync(_server, browser, relay.Download, Closing(head, rest)).ConfigureAwait(false);
    }
}
