using System.ComponentModel;
using Fluent.Browser.Drivers.Launching;

namespace Fluent.Browser.Playwright;

/// <summary>
/// A browser that Playwright has launched, with Playwright's own process, in which sessions are browser contexts.
/// </summary>
/// <param name="snapFolder">For the downloads of a snap, which cannot see the folder that Playwright makes.</param>
internal sealed class LocalPlaywright(IPlaywright playwright, NativeBrowser browser, TempFolder? snapFolder)
    : IAsyncDisposable
{
    private static readonly SharedProcesses<LocalPlaywright> Running = new(local => local.Browser.IsConnected);

    private NativeBrowser Browser => browser;

    private Snap? Snap => snapFolder?.Snap;

    public static async Task<IDriver> StartAsync(
        Capabilities? capabilities,
        PlaywrightSettings settings,
        DriverHost host,
        CancellationToken cancellationToken
    )
    {
        if (host.Options.Server is not null)
        {
            throw new SessionStartException(
                "Playwright cannot use a WebDriver server. Leave out RemoteOptions.Server, "
                    + "or connect with Playwright and call AsBrowserAsync on a page."
            );
        }

        capabilities ??= Capabilities.AnyHeadlessChromium;
        var plan = LaunchPlan.For(capabilities, settings.Launch);
        var (local, lease) = await Running
            .AcquireAsync(host.SharingBy(plan.Key), _ => LaunchAsync(plan, host), cancellationToken)
            .ConfigureAwait(false);
        host.Folder.Snap = local.Snap;
        var driver = await PlaywrightDriver
            .StartAsync(local.Browser, lease, capabilities, settings.Context, host, cancellationToken)
            .ConfigureAwait(false);
        Review(capabilities, driver.Capabilities, host);
        return driver;
    }

    public async ValueTask DisposeAsync()
    {
        await browser.CloseAsync().WaitAsync(Deadline.Grace).IgnoringFailure();
        playwright.Dispose();
        if (snapFolder is not null)
        {
            await snapFolder.DisposeAsync().ConfigureAwait(false);
        }
    }

    private static void Review(Capabilities asked, Capabilities granted, DriverHost host)
    {
        var review = new CapabilityReview(asked, host.Logger);
        review.CheckWithoutServer(
            granted.With("platformName", Capabilities.LocalPlatform),
            ["args", "binary", "mobileEmulation", "prefs"],
            "Playwright launches the browser, and takes its own options in UsePlaywright"
        );
        if (asked["proxy"] is not null && ProxySettings.Of(asked).Kind == ProxyKind.Direct && host.Relay is null)
        {
            review.Warn("proxy", "Playwright cannot turn the system's proxy off for one session");
        }

        if (!asked.HasMouse)
        {
            review.Warn($"{Capabilities.OwnOptions}.mouse", "Playwright gives every desktop page a mouse");
        }
    }

    private static async Task<LocalPlaywright> LaunchAsync(LaunchPlan plan, DriverHost host)
    {
        host.Logger.StartingProgram($"Playwright's {plan.Engine}");
        IPlaywright? playwright = null;
        TempFolder? snapFolder = null;
        try
        {
            playwright = await Microsoft.Playwright.Playwright.CreateAsync().ConfigureAwait(false);
            snapFolder = Snap.StartedBy(plan.ExecutableFor(playwright)) is { } snap ? new TempFolder(snap) : null;
            var browser = await plan.LaunchAsync(playwright, snapFolder?.Path, host.Options.RequestTimeout)
                .ConfigureAwait(false);
            return new LocalPlaywright(playwright, browser, snapFolder);
        }
        catch (Exception error)
        {
            playwright?.Dispose();
            if (snapFolder is not null)
            {
                await snapFolder.DisposeAsync().ConfigureAwait(false);
            }
            if (error is PlaywrightException or TimeoutException or Win32Exception)
            {
                var advice = ChromiumSandbox.AdviceFor(error.Message);
                throw new SessionStartException(
                    $"Playwright could not launch {plan.Engine}. {advice}{error.Message}",
                    error
                );
            }

            throw;
        }
    }
}
