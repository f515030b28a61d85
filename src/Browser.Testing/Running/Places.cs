using Nito.AsyncEx;
using Nito.Disposables;

namespace Fluent.Browser.Testing;

/// <summary>
/// Caps the tests that hold browsers. A test takes one place however many users it has, so it never waits while it
/// holds one.
/// </summary>
internal sealed class Places(int count)
{
    private readonly AsyncSemaphore _free = new(count);
    private readonly StateMonitor _monitor = new();
    private int _taken;

    public async Task<IDisposable> TakeAsync(CancellationToken cancellationToken)
    {
        await _free.WaitAsync(cancellationToken).ConfigureAwait(false);
        _monitor.Change(() => _taken++);
        return Disposable.Create(() =>
        {
            _monitor.Change(() => _taken--);
            _free.Release();
        });
    }

    public ValueTask UntilAllFreeAsync(TimeSpan patience) =>
        _monitor.UntilAsync(() => _taken == 0, patience, CancellationToken.None);
}
