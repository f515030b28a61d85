using System.Buffers;
using System.Net.Sockets;
using System.Threading.Channels;

namespace Fluent.Browser.Drivers.Relay;

/// <summary>
/// Moves one direction of a connection across a link, in order, and then ends it as its source ended.
/// </summary>
/// <param name="requests">Rewrites the bytes for an HTTP proxy, or null to pass them as they are.</param>
internal sealed class BytePump(Peer source, Peer destination, LinkShaper link, ProxyRequests? requests)
{
    // Reading goes on while earlier chunks are delayed, so that latency does not limit bandwidth. It stops when this
    // many are waiting, which bounds a hold: TCP then slows the sender.
    private const int ChunksInFlight = 64;

    // Each is written by one loop alone.
    private long _read;
    private long _delivered;
    private volatile int _timesEmptied;
    private volatile bool _hasSourceEnded;
    private volatile bool _hasEnded;

    public long BytesRead => Volatile.Read(ref _read);

    /// <summary>Whether the source has sent anything, be it only its end, that has not been passed on.</summary>
    public bool HasBacklog =>
        !_hasEnded && (_hasSourceEnded || Volatile.Read(ref _delivered) < BytesRead || source.HasUnreadBytes);

    public async Task RunAsync(CancellationToken cancellationToken)
    {
        var inFlight = Channel.CreateBounded<Chunk>(
            new BoundedChannelOptions(ChunksInFlight) { SingleReader = true, AllowSynchronousContinuations = true }
        );
        using var stopReading = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        var reading = ReadAllAsync(inFlight.Writer, stopReading.Token);
        try
        {
            await foreach (var chunk in inFlight.Reader.ReadAllAsync(cancellationToken).ConfigureAwait(false))
            {
                await DeliverAsync(chunk, cancellationToken).ConfigureAwait(false);
            }

            // A silent link does not pass on the end either.
            await link.Gate.PassAsync(cancellationToken).ConfigureAwait(false);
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
        finally
        {
            _hasEnded = true;
        }
    }

    /// <summary>Waits until what the source has sent by now is delivered. What it sends later may not be.</summary>
    /// <returns>False if the deadline came first.</returns>
    public async Task<bool> CatchUpAsync(Deadline deadline, CancellationToken cancellationToken)
    {
        // On a narrow link, most of a large message is still in the system's buffers.
        var timesEmptied = _timesEmptied;
        if (!await UntilAsync(() => !source.HasUnreadBytes || _timesEmptied != timesEmptied).ConfigureAwait(false))
        {
            return false;
        }

        var due = BytesRead;
        return await UntilAsync(() => Volatile.Read(ref _delivered) >= due).ConfigureAwait(false);

        Task<bool> UntilAsync(Func<bool> condition) =>
            Retry.UntilAsync(() => Task.FromResult(_hasEnded || condition()), deadline, cancellationToken);
    }

    private static bool IsBrokenConnection(Exception error) =>
        error is IOException or SocketException or ObjectDisposedException or OperationCanceledException;

    private async ValueTask DeliverAsync(Chunk chunk, CancellationToken cancellationToken)
    {
        await link.ArriveAsync(chunk.Departure, cancellationToken).ConfigureAwait(false);
        await link.Gate.PassAsync(cancellationToken).ConfigureAwait(false);
        var bytes = requests?.Rewrite(chunk.Bytes.Span) ?? chunk.Bytes;
        await destination.Stream.WriteAsync(bytes, cancellationToken).ConfigureAwait(false);
        Volatile.Write(ref _delivered, _delivered + chunk.Length);
        ArrayPool<byte>.Shared.Return(chunk.Buffer);
    }

    /// <returns>Whether the source ended in good order.</returns>
    private async Task<bool> ReadAllAsync(ChannelWriter<Chunk> inFlight, CancellationToken cancellationToken)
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

                Volatile.Write(ref _read, _read + count);
                if (count < length)
                {
                    _timesEmptied++;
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
            _hasSourceEnded = true;
            inFlight.Complete();
        }
    }

    private readonly record struct Chunk(byte[] Buffer, int Length, TimeSpan Departure)
    {
        public ReadOnlyMemory<byte> Bytes => Buffer.AsMemory(0, Length);
    }
}
