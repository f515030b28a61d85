using System.Net;
using System.Net.Sockets;

namespace Fluent.Browser.Drivers.Relay;

/// <summary>
/// Connects to whichever of a host's addresses answers, without waiting for the others to fail (RFC 8305).
/// </summary>
internal static class Dialer
{
    // Windows takes two seconds to refuse a connection, even on loopback.
    private static readonly TimeSpan LoopbackHeadStart = TimeSpan.FromMilliseconds(10);
    private static readonly TimeSpan UsualHeadStart = TimeSpan.FromMilliseconds(250);

    /// <exception cref="SocketException">The name is unknown, or no address answered.</exception>
    public static async Task<Socket> ConnectAsync(Destination destination, CancellationToken cancellationToken)
    {
        var addresses = await ResolveAsync(destination, cancellationToken).ConfigureAwait(false);
        var headStart = destination.IsLoopback ? LoopbackHeadStart : UsualHeadStart;
        return await RaceAsync(addresses, headStart, ConnectToAsync, cancellationToken).ConfigureAwait(false);

        async Task<Socket> ConnectToAsync(IPAddress address, CancellationToken token)
        {
            var socket = new Socket(address.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
            try
            {
                await socket.ConnectAsync(address, destination.Port, token).ConfigureAwait(false);
                return socket;
            }
            catch
            {
                socket.Dispose();
                throw;
            }
        }
    }

    /// <summary>
    /// Tries each address once an earlier one has failed or had its head start, and keeps the first to connect.
    /// </summary>
    public static async Task<T> RaceAsync<T>(
        IReadOnlyList<IPAddress> addresses,
        TimeSpan headStart,
        Func<IPAddress, CancellationToken, Task<T>> connect,
        CancellationToken cancellationToken
    )
        where T : IDisposable
    {
        using var race = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        var waiting = new Queue<IPAddress>(addresses);
        var attempts = new List<Task<T>>();
        Task<T>? winner = null;
        try
        {
            while (winner is null)
            {
                if (waiting.TryDequeue(out var address))
                {
                    attempts.Add(connect(address, race.Token));
                }

                var running = attempts.FindAll(attempt => !attempt.IsFaulted);
                if (running.Count > 0)
                {
                    var patience = waiting.Count > 0 ? headStart : Timeout.InfiniteTimeSpan;
                    Task first = Task.WhenAny(running).WaitAsync(patience, cancellationToken);
                    await first.IgnoringFailure();
                    cancellationToken.ThrowIfCancellationRequested();
                }

                var haveAllFailed = waiting.Count == 0 && attempts.TrueForAll(attempt => attempt.IsFaulted);
                winner = haveAllFailed ? attempts[0] : attempts.Find(attempt => attempt.IsCompletedSuccessfully);
            }

            return await winner.ConfigureAwait(false);
        }
        finally
        {
            await race.CancelAsync().ConfigureAwait(false);
            foreach (var loser in attempts.Where(attempt => attempt != winner))
            {
                DisposeAsync(loser).IgnoreFailure();
            }
        }

        static async Task DisposeAsync(Task<T> attempt) => (await attempt.ConfigureAwait(false)).Dispose();
    }

    private static async Task<IPAddress[]> ResolveAsync(Destination destination, CancellationToken cancellationToken)
    {
        if (destination.IsLocalhost)
        {
            return [IPAddress.Loopback, IPAddress.IPv6Loopback];
        }

        if (IPAddress.TryParse(destination.Host, out var literal))
        {
            return [literal];
        }

        var addresses = await Dns.GetHostAddressesAsync(destination.Host, cancellationToken).ConfigureAwait(false);
        return addresses.Length > 0 ? addresses : throw new SocketException((int)SocketError.HostNotFound);
    }
}
