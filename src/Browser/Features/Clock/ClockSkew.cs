using System.Globalization;

namespace Fluent.Browser.Features;

/// <summary>Keeps the date of a user's open and later documents wrong by the same amount.</summary>
internal sealed class ClockSkew(Session session)
{
    private IAsyncDisposable? _initScript;

    public static ClockSkew Of(Session session) => session.Connection.State.Of(() => new ClockSkew(session.User));

    /// <param name="offset">From the real time, and not from an earlier skew.</param>
    public async Task SetAsync(TimeSpan offset, CancellationToken cancellationToken)
    {
        var scripts = session.Driver.Require<IInitScripts>("skew the clock");
        if (offset == TimeSpan.Zero && _initScript is null)
        {
            return;
        }

        var milliseconds = Math.Round(offset.TotalMilliseconds).ToString("0", CultureInfo.InvariantCulture);
        var skew = $"{PageScriptSource.Function("skewClock", "skew")}({milliseconds})";

        // The new script is added before the old one goes, so that no document loads with neither.
        var added =
            offset == TimeSpan.Zero
                ? null
                : await scripts.AddInitScriptAsync($"{skew};", cancellationToken).ConfigureAwait(false);
        await Interlocked.Exchange(ref _initScript, added).DisposeIfAnyAsync().ConfigureAwait(false);
        await EveryFrame.RunAsync(session, skew, cancellationToken).ConfigureAwait(false);
    }
}
