using Nito.Disposables;

namespace Fluent.Browser.Drivers.Relay;

/// <summary>One hold on a relay. Disposing it delivers what was held.</summary>
internal sealed class RelayHold : IDisposable
{
    // A page's call returns before its bytes are on the wire, so a drop first waits for a pause in the traffic.
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(50);
    private const int MostPauses = 5;

    private readonly NetworkRelay _relay;
    private readonly bool _holdsUpload;
    private readonly bool _holdsDownload;
    private readonly CollectionDisposable _gates = new();
    private readonly Dictionary<RelayConnection, long> _sentBefore;

    public RelayHold(NetworkRelay relay, NetworkDirection direction)
    {
        _relay = relay;
        _holdsUpload = direction != NetworkDirection.Download;
        _holdsDownload = direction != NetworkDirection.Upload;
        _gates.Add(_holdsUpload ? relay.Upload.Gate.Hold() : null);
        _gates.Add(_holdsDownload ? relay.Download.Gate.Hold() : null);
        _sentBefore = relay.Connections.ToDictionary(connection => connection, BytesSentBy);
    }

    /// <summary>Cuts the connections of which it holds something. It goes on holding until it is disposed.</summary>
    public async Task CutAsync(CancellationToken cancellationToken)
    {
        for (var pauses = 0; pauses < MostPauses; pauses++)
        {
            var before = BytesMoved();
            await Task.Delay(Pause, cancellationToken).ConfigureAwait(false);
            if (BytesMoved() == before)
            {
                break;
            }
        }

        foreach (var connection in _relay.Connections.Where(IsAffected))
        {
            connection.Cut();
        }
    }

    public void Dispose() => _gates.Dispose();

    private static long BytesSentBy(RelayConnection connection) => connection.Upload?.BytesRead ?? 0;

    private long BytesMoved() =>
        _relay.Connections.Sum(connection => BytesSentBy(connection) + (connection.Download?.BytesRead ?? 0));

    private bool IsAffected(RelayConnection connection)
    {
        var hasHeldRequest = _holdsUpload && connection.Upload?.HasBacklog == true;
        var hasHeldReply = _holdsDownload && connection.Download?.HasBacklog == true;

        // However slow the server is, its reply to what was sent during the hold is lost too.
        var awaitsReply = _holdsDownload && BytesSentBy(connection) > _sentBefore.GetValueOrDefault(connection);
        return hasHeldRequest || hasHeldReply || awaitsReply;
    }
}
