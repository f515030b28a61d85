using Fluent.Browser.Drivers.Relay;

namespace Fluent.Browser.Features;

/// <summary>
/// What is on its way over one user's link: held, delayed, or waiting for a WebSocket mock's handler.
/// </summary>
internal sealed class LinkBacklog(Session session)
{
    private readonly NetworkRelay? _relay = session.Host.Relay;
    private readonly NetworkConditions _conditions = NetworkControl.ConditionsOf(session);
    private readonly SocketRouter _sockets = SocketRouter.Of(session);

    public TimeSpan RoundTrip => _conditions.Latency;

    public bool IsHeld => _relay is not null && (_relay.Upload.Gate.IsHeld || _relay.Download.Gate.IsHeld);

    /// <summary>Whether bytes may take longer here than on the real network.</summary>
    public bool MayLag =>
        IsHeld || _sockets.HasHandlers || (!_conditions.IsOffline && _conditions != NetworkConditions.Online);

    /// <summary>Waits until what the user has sent by now has reached the server.</summary>
    /// <returns>False if the deadline came first.</returns>
    public async Task<bool> FlushUploadAsync(Deadline deadline, CancellationToken cancellationToken) =>
        await _sockets.CatchUpAsync(NetworkDirection.Upload, deadline, cancellationToken).ConfigureAwait(false)
        && await CatchUpAsync(connection => connection.Upload, deadline, cancellationToken).ConfigureAwait(false);

    /// <summary>Waits until what the server has sent by now has reached the user.</summary>
    /// <returns>False if the deadline came first.</returns>
    public async Task<bool> FlushDownloadAsync(Deadline deadline, CancellationToken cancellationToken) =>
        await CatchUpAsync(connection => connection.Download, deadline, cancellationToken).ConfigureAwait(false)
        && await _sockets.CatchUpAsync(NetworkDirection.Download, deadline, cancellationToken).ConfigureAwait(false);

    private async Task<bool> CatchUpAsync(
        Func<RelayConnection, BytePump?> pumpOf,
        Deadline deadline,
        CancellationToken cancellationToken
    )
    {
        if (_relay is null || !session.Options.CutConnectionsWhenOffline)
        {
            // The browser's own emulation does not show what it holds, so only its latency can be waited out.
            await Task.Delay(RoundTrip / 2, cancellationToken).ConfigureAwait(false);
        }

        var pumps = _relay?.Connections.Select(pumpOf).OfType<BytePump>() ?? [];
        var arrivals = await Task.WhenAll(pumps.Select(pump => pump.CatchUpAsync(deadline, cancellationToken)))
            .ConfigureAwait(false);
        return arrivals.All(hasArrived => hasArrived);
    }
}
