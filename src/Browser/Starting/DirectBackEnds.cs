using Fluent.Browser.Drivers.Bidi;
using Fluent.Browser.Drivers.DevTools;
using Fluent.Browser.Drivers.Launching;

namespace Fluent.Browser.Starting;

/// <summary>Sessions in a local browser, with no WebDriver server in between.</summary>
internal static class DirectBackEnds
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
            // A malformed proxy is refused before any browser starts.
            ProxySettings.Of(capabilities);
        }

        var protocol = options.Protocol;
        if (protocol == AutomationProtocol.Playwright)
        {
            return options.StartPlaywright?.Invoke(capabilities, host, cancellationToken)
                ?? throw new SessionStartException(
                    "The Playwright back end is in a package of its own. Add Fluent.Browser.Playwright, "
                        + "and start with options.UsePlaywright()."
                );
        }

        capabilities = Complete(capabilities, protocol);
        return (capabilities.Family, protocol) switch
        {
            (
                BrowserFamily.Unspecified
                    or BrowserFamily.Chrome
                    or BrowserFamily.Edge,
                AutomationProtocol.Auto
                    or AutomationProtocol.DevTools
            ) when RunningChromium.IsNamedBy(capabilities) => RunningChromium.AttachAsync(
                capabilities,
                host,
                cancellationToken
            ),
            (
                BrowserFamily.Unspecified
                    or BrowserFamily.Chrome
                    or BrowserFamily.Edge,
                AutomationProtocol.Auto
                    or AutomationProtocol.DevTools
            ) => LocalChromium.StartAsync(capabilities, host, cancellationToken),
            (BrowserFamily.Firefox, AutomationProtocol.Auto or AutomationProtocol.Bidi) => LocalFirefox.StartAsync(
                capabilities,
                host,
                cancellationToken
            ),
            (_, AutomationProtocol.DevTools) => throw new SessionStartException(
                $"DevTools drives Chromium, Chrome and Edge, and cannot drive \"{capabilities.BrowserName}\"."
            ),
            _ => throw new SessionStartException(
                $"\"{capabilities.BrowserName}\" cannot be started directly: "
                    + "Chromium, Chrome, Edge and Firefox can. Set RemoteOptions.Server to its driver, "
                    + "or use Playwright."
            ),
        };
    }

    /// <summary>
    /// Chooses Firefox where no browser is named, and the protocol or what is installed leaves no other.
    /// </summary>
    private static Capabilities Complete(Capabilities? capabilities, AutomationProtocol protocol)
    {
        var asked = capabilities ?? Capabilities.AnyHeadlessChromium;
        var wantsFirefox =
            asked.Family == BrowserFamily.Unspecified
            && !RunningChromium.IsNamedBy(asked)
            && protocol switch
            {
                AutomationProtocol.Bidi => true,
                AutomationProtocol.Auto => !IsInstalled(BrowserInstall.Chrome, BrowserInstall.Edge)
                    && IsInstalled(BrowserInstall.Firefox),
                _ => false,
            };
        string[] headless = asked.Arguments.Contains("--headless") ? ["-headless"] : [];
        return !wantsFirefox
            ? asked
            : capabilities?.With("browserName", "firefox").WithArguments(headless) ?? Capabilities.Firefox();

        bool IsInstalled(params BrowserInstall[] installs) => BrowserFinder.FindInstalled(asked, installs) is not null;
    }
}
