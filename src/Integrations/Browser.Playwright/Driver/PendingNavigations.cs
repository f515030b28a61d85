namespace Fluent.Browser.Playwright;

/// <summary>The frames that have asked a server for their next document, and do not have it yet.</summary>
internal sealed class PendingNavigations
{
    private readonly StateMonitor _monitor = new();
    private readonly Dictionary<NativeFrame, IRequest> _requests = [];

    public ValueTask UntilSettledAsync(NativeFrame frame, CancellationToken cancellationToken) =>
        _monitor.UntilAsync(() => !_requests.ContainsKey(frame), cancellationToken);

    public void OnRequest(IRequest request)
    {
        if (request.IsNavigationRequest && FrameOf(request) is { } frame)
        {
            _monitor.Change(() => _requests[frame] = request);
        }
    }

    public void OnFailed(IRequest request) => EndWhere((_, pending) => pending == request);

    /// <summary>For a frame that has arrived, has gone, or is no longer waited for.</summary>
    public void End(NativeFrame frame) => _monitor.Change(() => _requests.Remove(frame));

    public void EndAll(IPage page) => EndWhere((frame, _) => frame.Page == page);

    private static NativeFrame? FrameOf(IRequest request)
    {
        try
        {
            return request.Frame;
        }
        catch (PlaywrightException)
        {
            // A pop-up's first request comes before its page does.
            return null;
        }
    }

    private void EndWhere(Func<NativeFrame, IRequest, bool> match) =>
        _monitor.Change(() =>
        {
            foreach (var (frame, _) in _requests.Where(pending => match(pending.Key, pending.Value)).ToList())
            {
                _requests.Remove(frame);
            }
        });
}
