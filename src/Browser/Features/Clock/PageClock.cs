namespace Fluent.Browser.Features;

/// <summary>
/// Keeps the clocks of the open documents, and the init script that starts those of later ones, at the same time.
/// </summary>
internal sealed class PageClock(Session session, IInitScripts scripts, PartRunner runCommand) : IPageClock
{
    private IAsyncDisposable? _initScript;
    private bool _isDisposed;

    // What it said when it was last changed, and the real time then if it has been running since.
    private DateTimeOffset _changedTo;
    private DateTimeOffset? _runningSince;

    public DateTimeOffset Now => _changedTo + (DateTimeOffset.UtcNow - _runningSince ?? TimeSpan.Zero);

    private static string Installer => PageScriptSource.Function("installClock", "fake-timers", "clock");

    private Installed Slot => SlotOf(session);

    public static bool IsInstalledIn(Session session) => SlotOf(session).Clock is not null;

    /// <summary>Takes the place of the session's clock, if it has one.</summary>
    public async Task InstallAsync(DateTimeOffset time, CancellationToken cancellationToken)
    {
        await Slot.Clock.DisposeIfAnyAsync().ConfigureAwait(false);
        await ClockSkew.Of(session).SetAsync(TimeSpan.Zero, cancellationToken).ConfigureAwait(false);
        await StartLaterDocumentsAtAsync(time, runs: false, cancellationToken).ConfigureAwait(false);
        Slot.Clock = this;
        try
        {
            await ScriptRunner
                .RunInEveryWindowAsync(session, Installer, [time.ToUnixTimeMilliseconds()], cancellationToken)
                .ConfigureAwait(false);
        }
        catch
        {
            await Undo.BrieflyAsync(DisposeAsync().AsTask()).ConfigureAwait(false);
            throw;
        }
    }

    public Task SetAsync(DateTimeOffset time, CancellationToken cancellationToken) =>
        ChangeAsync("Clock.Set", time, () => time, "setSystemTime", time.ToUnixTimeMilliseconds(), cancellationToken);

    public Task AdvanceAsync(TimeSpan duration, CancellationToken cancellationToken)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(duration, TimeSpan.Zero);
        return ChangeAsync(
            "Clock.Advance",
            duration,
            () => Now + duration,
            "tickAsync",
            duration.TotalMilliseconds,
            cancellationToken
        );
    }

    public Task ResumeAsync(CancellationToken cancellationToken) =>
        RunOrStandAsync("Clock.Resume", true, cancellationToken);

    public Task PauseAsync(CancellationToken cancellationToken) =>
        RunOrStandAsync("Clock.Pause", false, cancellationToken);

    public async ValueTask DisposeAsync()
    {
        var wasDisposed = Interlocked.Exchange(ref _isDisposed, true);
        if (wasDisposed || session.Lifetime.Reason is not null || Slot.Clock != this)
        {
            return;
        }

        Slot.Clock = null;
        await _initScript.DisposeIfAnyAsync().ConfigureAwait(false);
        await ControlAsync("uninstall", 0, session.Lifetime.Closed).ConfigureAwait(false);
    }

    private static Installed SlotOf(Session session) => session.Connection.State.Of(static () => new Installed());

    private Task ChangeAsync(
        string command,
        object argument,
        Func<DateTimeOffset> then,
        string method,
        double value,
        CancellationToken cancellationToken
    )
    {
        ObjectDisposedException.ThrowIf(Slot.Clock != this, this);
        return runCommand(command, [argument], RunAsync, cancellationToken);

        async Task RunAsync(CancellationToken token)
        {
            // First, since a timer may load another page.
            await StartLaterDocumentsAtAsync(then(), runs: _runningSince is not null, token).ConfigureAwait(false);
            await ControlAsync(method, value, token).ConfigureAwait(false);
        }
    }

    private Task RunOrStandAsync(string command, bool runs, CancellationToken cancellationToken)
    {
        ObjectDisposedException.ThrowIf(Slot.Clock != this, this);
        return runCommand(command, [], RunAsync, cancellationToken);

        async Task RunAsync(CancellationToken token)
        {
            // Pages count whole milliseconds.
            var now = Now.ToUnixTimeMilliseconds();
            await StartLaterDocumentsAtAsync(
                    DateTimeOffset.FromUnixTimeMilliseconds(now).ToOffset(Now.Offset),
                    runs,
                    token
                )
                .ConfigureAwait(false);
            await ControlAsync(runs ? "resume" : "pauseAt", now, token).ConfigureAwait(false);
        }
    }

    private Task ControlAsync(string method, double value, CancellationToken cancellationToken) =>
        ScriptRunner.RunInEveryWindowAsync(
            session,
            PageScriptSource.Function("controlClock", "clock-control"),
            [method, value],
            cancellationToken
        );

    private async Task StartLaterDocumentsAtAsync(DateTimeOffset time, bool runs, CancellationToken cancellationToken)
    {
        // The new script is added before the old one goes, so that no document loads with neither.
        var earlier = _initScript;
        var since = DateTimeOffset.UtcNow;
        _initScript = await scripts
            .AddInitScriptAsync(
                FormattableString.Invariant(
                    $"{Installer}({time.ToUnixTimeMilliseconds()}, {(runs ? since.ToUnixTimeMilliseconds() : 0)});"
                ),
                cancellationToken
            )
            .ConfigureAwait(false);
        _changedTo = time;
        _runningSince = runs ? since : null;
        await earlier.DisposeIfAnyAsync().ConfigureAwait(false);
    }

    /// <summary>The clock that a connection's pages have now.</summary>
    private sealed class Installed
    {
        public PageClock? Clock { get; set; }
    }
}
