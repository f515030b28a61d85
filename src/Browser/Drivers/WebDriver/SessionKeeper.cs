namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>
/// Shows a server that a session is in use while its commands go over a socket, which a server's idle time-out may not
/// count.
/// </summary>
internal sealed class SessionKeeper : IAsyncDisposable
{
    /// <summary>Under the shortest idle time-out that a Grid can be given, which is 10 s.</summary>
    public static readonly TimeSpan Interval = TimeSpan.FromSeconds(8);

    private readonly CancellationTokenSource _stop;
    private readonly PeriodicTimer _timer;
    private readonly Task _running;

    public SessionKeeper(ServerSession session, TimeProvider time)
    {
        var stop = (_stop = CancellationTokenSource.CreateLinkedTokenSource(session.Host.Closed)).Token;
        _timer = new PeriodicTimer(Interval, time);
        _running = Background.Run(() => RunAsync(session, stop));
    }

    public async ValueTask DisposeAsync()
    {
        await _stop.CancelAsync().ConfigureAwait(false);
        await _running.IgnoringFailure();
        _timer.Dispose();
        _stop.Dispose();
    }

    private async Task RunAsync(ServerSession session, CancellationToken stop)
    {
        EventScope.SilenceProtocol();

        // Neither needs a window, or touches a dialog.
        var command = session.Dialect == Dialect.W3C ? "getTimeouts" : "getWindowHandles";
        while (await _timer.WaitForNextTickAsync(stop).ConfigureAwait(false))
        {
            // A refusal shows use too, and the next tick is the retry. A session that is gone closes itself.
            await session.SendOnceAsync(session.Bind(command), stop).IgnoringFailure();
        }
    }
}
