using System.Buffers;
using System.Net.Sockets;
using System.Threading.Channels;

namespace Fluent.Browser.Drivers.Relay;

/// <summary>
/// Moves one direction of a connection across a link, in order, and then ends it as its source ended.
/// </summary>
internal static class BytePump
{
    // Reading goes on while earlier chunks are delayed, so that latency does not limit bandwidth.
    private const int ChunksInFlight = 64;

    /// <param name="requests">Rewrites the bytes for an HTTP proxy, or null to pass them as they are.</param>
    public static async Task RunAsync(
        Peer source,
        Peer destination,
        LinkShaper link,
        ProxyRequests? requests,
        CancellationToken cancellationToken
    )
    {
        var inFlight = Channel.CreateBounded<Chunk>(
            new BoundedChannelOptions(ChunksInFlight) { SingleReader = true, AllowSynchronousContinuations = true }
        );
        using var stopReading = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        var reading = ReadAllAsync(source, link, inFlight.Writer, stopReading.Token);
        try
        {
            await foreach (var chunk in inFlight.Reader.ReadAllAsync(cancellationToken).ConfigureAwait(false))
            {
                await link.ArriveAsync(chunk.Departure, cancellationToken).ConfigureAwait(false);
                var bytes = requests?.Rewrite(chunk.Bytes.Span) ?? chunk.Bytes;
                await destination.Stream.WriteAsync(bytes, cancellationToken).ConfigureAwait(false);
                ArrayPool<byte>.Shared.Return(chunk.Buffer);
            }

            if (await reading.ConfigureAwait(false))
            {
                destination.FinishSending();
            }
            else
            {
                destination.Reset();
            }
        }
        catch (Exception error) when (IsBrokenConnection(error))
        {
            // The other direction goes on: a server may answer, and close, before it has read the whole request.
            await stopReading.CancelAsync().ConfigureAwait(false);
            await reading.ConfigureAwait(false);
        }
    }

    /// <returns>Whether the source ended in good order.</returns>
    private static async Task<bool> ReadAllAsync(
        Peer source,
        LinkShaper link,
        ChannelWriter<Chunk> inFlight,
        CancellationToken cancellationToken
    )
    {
        try
        {
            while (true)
            {
                // An empty read waits for data, so that an idle connection holds no buffer.
                _ = await source.Stream.ReadAsync(Memory<byte>.Empty, cancellationToken).ConfigureAwait(false);
                var length = link.ChunkLength;
                var buffer = ArrayPool<byte>.Shared.Rent(length);
                var count = await source
                    .Stream.ReadAsync(buffer.AsMemory(0, length), cancellationToken)
                    .ConfigureAwait(false);
                if (count == 0)
                {
                    ArrayPool<byte>.Shared.Return(buffer);
                    return true;
                }

                var departure = await link.DepartAsync(count, cancellationToken).ConfigureAwait(false);
                await inFlight.WriteAsync(new Chunk(buffer, count, departure), cancellationToken).ConfigureAwait(false);
            }
        }
        catch (Exception error) when (IsBrokenConnection(error))
        {
            return false;
        }
        finally
        {
            inFlight.Complete();
        }
    }

    private static bool IsBrokenConnection(Exception error) =>
        error is IOException or SocketException or ObjectDisposedException or OperationCanceledException;

    private readonly record struct Chunk(byte[] Buffer, int Length, TimeSpan Departure)
    {
        public ReadOnlyMemory<byte> Bytes => Buffer.AsMemory(0, Length);
    }
}
