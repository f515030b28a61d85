using Fluent.Browser.PageScript;

namespace Fluent.Browser.Clock;

/// <summary>Keeps the clocks of the open documents, and the init script that starts those of later ones, at the same time.</summary>
internal sealed class PageClock(BrowserTarget browser, IInitScripts scripts) : IPageClock
{
    private IAsyncDisposable? _initScript;
    private bool _isDisposed;

    public DateTimeOffset Now { get; private set; }

    private static string Installer => PageScriptSource.Function("installClock", "fake-timers", "clock");

    public async Task InstallAsync(DateTimeOffset time, CancellationToken cancellationToken)
    {
        await StartLaterDocumentsAtAsync(time, cancellationToken).ConfigureAwait(false);
        await ScriptRunner.RunInEveryWindowAsync(browser.Session, Installer, [time.ToUnixTimeMilliseconds()], cancellationToken).ConfigureAwait(false);
    }

    public Task SetAsync(DateTimeOffset time, CancellationToken cancellationToken) =>
        ChangeAsync("Clock.Set", time, () => time, "setSystemTime", time.ToUnixTimeMilliseconds(), cancellationToken);

    public Task AdvanceAsync(TimeSpan duration, CancellationToken cancellationToken)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(duration, TimeSpan.Zero);
        return ChangeAsync("Clock.Advance", duration, () => Now + duration, "tickAsync", duration.TotalMilliseconds, cancellationToken);
    }

    public async ValueTask DisposeAsync()
    {
        if (!Interlocked.Exchange(ref _isDisposed, true) && browser.Session is { Lifetime.Reason: null } session && session.Clock == this)
        {
            session.Clock = null;
            await _initScript!.DisposeAsync().ConfigureAwait(false);
            await ControlAsync("uninstall", 0, session.Lifetime.Closed).ConfigureAwait(false);
        }
    }

    private Task<object?> ChangeAsync(string command, object argument, Func<DateTimeOffset> then, string method, double value, CancellationToken cancellationToken)
    {
        ObjectDisposedException.ThrowIf(browser.Session.Clock != this, this);
        return browser.RunAsync(command, [argument], async (_, token) =>
        {
            // First, since a timer may load another page.
            await StartLaterDocumentsAtAsync(then(), token).ConfigureAwait(false);
            await ControlAsync(method, value, token).ConfigureAwait(false);
            return null;
        }, cancellationToken);
    }

    private Task ControlAsync(string method, double value, CancellationToken cancellationToken) =>
        ScriptRunner.RunInEveryWindowAsync(browser.Session, PageScriptSource.Function("controlClock", "clock-control"), [method, value], cancellationToken);

    private async Task StartLaterDocumentsAtAsync(DateTimeOffset time, CancellationToken cancellationToken)
    {
        // The new script is added before the old one goes, so that no document loads with neither.
        var earlier = _initScript;
        _initScript = await scripts.AddInitScriptAsync(FormattableString.Invariant($"{Installer}({time.ToUnixTimeMilliseconds()});"), cancellationToken).ConfigureAwait(false);
        Now = time;
        await earlier.DisposeIfAnyAsync().ConfigureAwait(false);
    }
}
