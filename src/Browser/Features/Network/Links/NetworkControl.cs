using Fluent.Browser.Drivers.Relay;

namespace Fluent.Browser.Features;

/// <summary>
/// Slows or cuts one user's network: with the browser's emulation, and a relay or a script for the connections that it
/// leaves open.
/// </summary>
internal static class NetworkControl
{
    /// <summary>
    /// Starts a driver whose connections can be cut. With no relay, each page must keep track of them from its start.
    /// </summary>
    public static async Task<IDriver> StartDriverAsync(
        DriverStarter start,
        DriverHost host,
        CancellationToken cancellationToken
    )
    {
        var driver = await start(host, cancellationToken).ConfigureAwait(false);
        var needsTracking =
            host is { Options.CutConnectionsWhenOffline: true, Relay: null }
            && driver.Feature<INetworkThrottling>() is not null;
        try
        {
            if (needsTracking && driver.Feature<IInitScripts>() is { } scripts)
            {
                await scripts
                    .AddInitScriptAsync(
                        $"{PageScriptSource.Function("trackConnections", "outage")}();",
                        cancellationToken
                    )
                    .ConfigureAwait(false);
            }

            if (host.Options.CutConnectionsWhenOffline)
            {
                await Calls.PrepareAsync(driver, cancellationToken).ConfigureAwait(false);
            }

            return driver;
        }
        catch
        {
            host.Retire();
            await driver.DisposeAsync().ConfigureAwait(false);
            throw;
        }
    }

    /// <param name="what">Completes "This session cannot".</param>
    public static NetworkRelay RequireRelay(Session session, string what) =>
        session.Host.Relay
        ?? throw new UnsupportedCommandException(
            $"This session cannot {what}, since that does not pass through the relay. It does for a group's members, "
                + "and with RemoteOptions.CutConnectionsWhenOffline, in a local browser over DevTools, Firefox's BiDi "
                + "or Playwright whose proxy no script or argument chooses."
        );

    public static NetworkConditions ConditionsOf(Session session) => StateOf(session).Conditions;

    public static async Task ApplyAsync(
        Session session,
        NetworkConditions conditions,
        CancellationToken cancellationToken
    )
    {
        await ThrottleAsync(session, conditions, cancellationToken).ConfigureAwait(false);
        StateOf(session).Conditions = conditions;
        if (!conditions.IsOffline)
        {
            return;
        }

        if (!session.Options.CutConnectionsWhenOffline)
        {
            session.Logger.ConnectionsStayOpen();
        }
        else
        {
            // A busy page must not hold up the outage.
            await Undo.BrieflyAsync(Calls.WarnOfSurvivorsAsync(session, cancellationToken)).ConfigureAwait(false);
        }
    }

    private static Applied StateOf(Session session) => session.Connection.State.Of(static () => new Applied());

    private static async Task ThrottleAsync(
        Session session,
        NetworkConditions conditions,
        CancellationToken cancellationToken
    )
    {
        var emulation = session.Driver.Require<INetworkThrottling>("throttle the network");
        if (session.Options.CutConnectionsWhenOffline && session.Host.Relay is { } relay)
        {
            // The relay does all the slowing, WebSockets too. The emulation is for navigator.onLine.
            relay.Apply(conditions);
            await emulation
                .ThrottleNetworkAsync(
                    conditions.IsOffline ? NetworkConditions.Offline : NetworkConditions.Online,
                    cancellationToken
                )
                .ConfigureAwait(false);
            return;
        }

        await emulation.ThrottleNetworkAsync(conditions, cancellationToken).ConfigureAwait(false);
        if (conditions.IsOffline && session.Options.CutConnectionsWhenOffline)
        {
            // Browsers with no network interface but loopback fire no offline event of their own.
            await ScriptRunner
                .RunInEveryWindowAsync(
                    session,
                    "dispatchEvent(new window.Event('fluent-browser:offline'))",
                    [],
                    cancellationToken
                )
                .ConfigureAwait(false);
        }
    }

    private sealed class Applied
    {
        public NetworkConditions Conditions { get; set; } = NetworkConditions.Online;
    }
}
