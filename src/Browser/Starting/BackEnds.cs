using Fluent.Browser.Drivers.DevTools;

namespace Fluent.Browser.Starting;

/// <summary>Chooses the driver for a session. No other code above the drivers knows which exist.</summary>
internal static class BackEnds
{
    public static Task<IDriver> StartAsync(Capabilities? capabilities, DriverHost host, CancellationToken cancellationToken)
    {
        var options = host.Options;
        if (options is not { Server: null, Protocol: AutomationProtocol.Auto or AutomationProtocol.DevTools })
        {
            var wanted = options.Server is null ? $"The {options.Protocol} back end" : "A session on a server";
            throw new SessionStartException($"{wanted} is not available in this version. DevTools, with a local Chromium, Chrome or Edge, is.");
        }

        return capabilities?.Family is null or BrowserFamily.Unspecified or BrowserFamily.Chrome or BrowserFamily.Edge
            ? LocalChromium.StartAsync(capabilities ?? Capabilities.AnyHeadlessChromium, host, cancellationToken)
            : throw new SessionStartException($"DevTools drives Chromium, Chrome and Edge, and cannot drive \"{capabilities.BrowserName}\".");
    }
}
