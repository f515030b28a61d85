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

            return driver;
        }
        catch
        {
            host.Retire();
            await driver.DisposeAsync().ConfigureAwait(false);
            throw;
        }
    }

    public static async Task ApplyAsync(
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
        else if (conditions.IsOffline)
        {
            session.Logger.ConnectionsStayOpen();
        }
    }
}
