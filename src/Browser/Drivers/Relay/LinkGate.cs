using Nito.Disposables;

namespace Fluent.Browser.Drivers.Relay;

/// <summary>Stops one direction of a user's link for as long as anybody holds it.</summary>
internal sealed class LinkGate
{
    private readonly StateMonitor _monitor = new();
    private volatile int _holds;

    public bool IsHeld => _holds > 0;

    public IDisposable Hold()
    {
        _monitor.Change(() => _holds++);
        return Disposable.Create(() => _monitor.Change(() => _holds--));
    }

    public ValueTask PassAsync(CancellationToken cancellationToken) =>
        IsHeld ? _monitor.UntilAsync(() => !IsHeld, cancellationToken) : default;
}
