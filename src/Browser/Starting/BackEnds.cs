using Fluent.Browser.Drivers.Appium;
using Fluent.Browser.Drivers.Launching;

namespace Fluent.Browser.Starting;

/// <summary>Chooses the driver for a session. Only this folder knows which drivers exist.</summary>
internal static class BackEnds
{
    public static Task<IDriver> StartAsync(
        Capabilities? capabilities,
        RemoteOptions options,
        DriverHost host,
        CancellationToken cancellationToken
    )
    {
        if (capabilities is not null)
        {
            if (host.Options.Server is null && AppiumCapabilities.AreGiven(capabilities))
            {
                throw new SessionStartException(
                    "These capabilities are for Appium, which is not started for you. "
                        + "Set RemoteOptions.Server to its address."
                );
            }

            ClientCapabilities.Apply(capabilities, host);
            capabilities = HeadlessShell.Apply(capabilities, host);
        }

        var isHeadless = capabilities is null
            ? options.Server is null
            : capabilities.ArgumentValue("headless") is not null;
        if (options.IsolateClipboard && !isHeadless)
        {
            throw new UnsupportedCommandException(
                "IsolateClipboard needs a headless browser, since one with windows uses the system's clipboard."
            );
        }

        return NeedsWebDriver(capabilities, options)
            ? ServerBackEnds.StartAsync(capabilities, host, cancellationToken)
            : DirectBackEnds.StartAsync(capabilities, options, host, cancellationToken);
    }

    private static bool NeedsWebDriver(Capabilities? capabilities, RemoteOptions options) =>
        options.Protocol switch
        {
            AutomationProtocol.WebDriver or AutomationProtocol.JsonWire => true,
            AutomationProtocol.Playwright => false,

            // Chromium speaks BiDi only through its driver.
            AutomationProtocol.Bidi when capabilities?.Family is BrowserFamily.Chrome or BrowserFamily.Edge => true,
            _ => options.Server is not null
                || (options.Protocol == AutomationProtocol.Auto && capabilities?.Family == BrowserFamily.Safari),
        };
}
