using Fluent.Browser.Drivers.DevTools;

namespace Fluent.Browser.Starting;

/// <summary>Sessions in a local browser, with no WebDriver server in between.</summary>
internal static class DirectBackEnds
{
    public static Task<IDriver> StartAsync(Capabilities? capabilities, DriverHost host, CancellationToken cancellationToken)
    {
        if (host.Options.Protocol is not (AutomationProtocol.Auto or AutomationProtocol.DevTools))
        {
            throw new SessionStartException($"The {host.Options.Protocol} back end is not available in this version. DevTools, with a local Chromium, Chrome or Edge, is.");
        }

        return capabilities?.Family is null or BrowserFamily.Unspecified or BrowserFamily.Chrome or BrowserFamily.Edge
            ? LocalChromium.StartAsync(capabilities ?? Capabilities.AnyHeadlessChromium, host, cancellationToken)
            : throw new SessionStartException($"DevTools drives Chromium, Chrome and Edge, and cannot drive \"{capabilities.BrowserName}\".");
    }
}
