using System.Diagnostics;

namespace Fluent.Browser.Exploration;

/// <summary>
/// Follows one user's traffic, to tell a quiet link from one whose client is waiting to connect or to send again.
/// </summary>
internal sealed class LinkWatch : IDisposable
{
    private readonly List<IDisposable> _subscriptions = [];
    private readonly Lock _lock = new();
    private long _lastTraffic = Stopwatch.GetTimestamp();
    private int _socketsOwed;
    private bool _owesRequest;
    private bool _wasDisturbed;

    public LinkWatch(IBrowser browser)
    {
        try
        {
            Watch<WebSocketFrame>(browser, () => { });
            Watch<WebSocketClosed>(browser, () => _socketsOwed += _wasDisturbed ? 1 : 0);
            Watch<WebSocketOpened>(browser, () => _socketsOwed = Math.Max(0, _socketsOwed - 1));
            Watch<NetworkRequest>(browser, () => { });
            Watch<RequestFailed>(browser, () => _owesRequest |= _wasDisturbed);
            Watch<NetworkResponse>(browser, () => _owesRequest = false);
        }
        catch (UnsupportedCommandException)
        {
            // Such a back end makes no network faults either, and its views still show when a run has settled.
        }
    }

    public TimeSpan Silence => Stopwatch.GetElapsedTime(Volatile.Read(ref _lastTraffic));

    /// <summary>Whether a fault has cut a socket or failed a request, and nothing has taken its place yet.</summary>
    public bool IsBackingOff
    {
        get
        {
            lock (_lock)
            {
                return _socketsOwed > 0 || _owesRequest;
            }
        }
    }

    /// <summary>Counts what breaks from now on as the work of a fault.</summary>
    public void Disturb()
    {
        lock (_lock)
        {
            _wasDisturbed = true;
        }
    }

    /// <summary>For a new page, or a client that does not try again.</summary>
    public void Forget()
    {
        lock (_lock)
        {
            (_socketsOwed, _owesRequest, _wasDisturbed) = (0, false, false);
        }
    }

    public void Dispose() => _subscriptions.ForEach(subscription => subscription.Dispose());

    private void Watch<TEvent>(IBrowser browser, Action note) =>
        _subscriptions.Add(
            browser.On<TEvent>(_ =>
            {
                lock (_lock)
                {
                    Volatile.Write(ref _lastTraffic, Stopwatch.GetTimestamp());
                    note();
                }
            })
        );
}
