using Fluent.Browser.Drivers.Relay;

namespace Fluent.Browser.Features;

/// <summary>A hold on the relay, which ends once, and tells traces when it does.</summary>
internal sealed class NetworkHold : INetworkHold
{
    private readonly Lock _lock = new();
    private readonly RelayHold _hold;
    private readonly EventHub _events;
    private readonly NetworkDirection _direction;
    private readonly CancellationTokenRegistration _endWithSession;
    private NetworkHoldEnded? _end;

    public NetworkHold(Session session, NetworkDirection direction)
    {
        _hold = new RelayHold(NetworkControl.RequireRelay(session, "hold its traffic"), direction);
        _events = session.Host.Events;
        _direction = direction;
        _events.Post(new NetworkHoldStarted(direction));

        // A tab's link outlives the tab.
        _endWithSession = session.Lifetime.Closed.Register(() => End(wasDropped: false));
    }

    public async Task DropAsync(CancellationToken cancellationToken = default)
    {
        ObjectDisposedException.ThrowIf(_end is { WasDropped: false }, this);
        if (_end is null)
        {
            await _hold.CutAsync(cancellationToken).ConfigureAwait(false);
            End(wasDropped: true);
        }
    }

    public ValueTask DisposeAsync()
    {
        End(wasDropped: false);
        return default;
    }

    public override string ToString() => $"a hold on {_direction}";

    private void End(bool wasDropped)
    {
        lock (_lock)
        {
            if (_end is null)
            {
                _end = new NetworkHoldEnded(_direction, wasDropped);
                _hold.Dispose();
                _endWithSession.Unregister();
                _events.Post(_end);
            }
        }
    }
}
