using Fluent.Browser.Drivers.Launching;
using Fluent.Browser.Drivers.Messaging;

namespace Fluent.Browser.Drivers.DevTools;

/// <summary>A Chromium on this machine, with its connection, in which sessions are browser contexts.</summary>
internal sealed class LocalChromium(ChromiumProcess process, DevToolsBrowser browser) : IAsyncDisposable
{
    private static readonly SharedProcesses<LocalChromium> Running = new(chromium =>
        !chromium.Browser.Connection.Closed.IsCompleted
    );

    private DevToolsBrowser Browser => browser;

    private SpareContexts Spares { get; } = new(browser);

    public static async Task<IDriver> StartAsync(
        Capabilities capabilities,
        DriverHost host,
        CancellationToken cancellationToken
    )
    {
        var device = Device.RequestedBy(capabilities);
        BrowserInstall[] installs = capabilities.Family switch
        {
            BrowserFamily.Chrome => [BrowserInstall.Chrome],
            BrowserFamily.Edge => [BrowserInstall.Edge],
            _ => [BrowserInstall.Chrome, BrowserInstall.Edge],
        };
        var binary = await BrowserFinder.FindAsync(capabilities, installs, cancellationToken).ConfigureAwait(false);
        host.Folder.Snap = Snap.StartedBy(binary);
        var arguments = ChromiumArguments.ForDirectLaunch(capabilities);
        var preferences = capabilities.VendorOption("prefs");
        var (chromium, lease) = await Running
            .AcquireAsync(
                host.SharingBy(string.Join('\0', [binary, $"{preferences}", .. arguments])),
                token => LaunchAsync(binary, arguments, preferences, host, token),
                cancellationToken
            )
            .ConfigureAwait(false);
        var granted = Granted(capabilities, chromium.Browser.Product, Capabilities.LocalPlatform);
        Review(capabilities, granted, host);
        return await DevToolsDriver
            .StartAsync(
                chromium.Browser,
                chromium.Spares,
                Nito.Disposables.AsyncDisposable.Create(LeaveAsync),
                granted,
                device,
                host,
                cancellationToken
            )
            .ConfigureAwait(false);

        async ValueTask LeaveAsync()
        {
            await lease.DisposeAsync().ConfigureAwait(false);
            chromium.Spares.Refill();
        }
    }

    /// <param name="product">Such as <c>Chrome/156.0.1</c>.</param>
    public static Capabilities Granted(Capabilities asked, string product, string platform) =>
        asked
            .With(
                "browserName",
                asked.BrowserName ?? (product.StartsWith("Edg", StringComparison.Ordinal) ? "MicrosoftEdge" : "chrome")
            )
            .With("browserVersion", product.Split('/')[^1])
            .With("platformName", platform);

    public async ValueTask DisposeAsync()
    {
        // A throw-away profile needs no orderly shutdown, which is slow.
        if (process.KeepsProfile)
        {
            browser
                .Connection.SendAsync("Browser.close", null, null, Deadline.Grace, CancellationToken.None)
                .IgnoreFailure();
            await process.Child.Process.WaitForExitAsync().WaitAsync(Deadline.Grace).IgnoringFailure();
        }

        await process.DisposeAsync().ConfigureAwait(false);
        browser.Connection.Dispose();
    }

    private static async Task<LocalChromium> LaunchAsync(
        string binary,
        IReadOnlyList<string> arguments,
        JsonElement? preferences,
        DriverHost host,
        CancellationToken cancellationToken
    )
    {
        host.Logger.StartingProgram(binary);
        var process = await ChromiumProcess.StartAsync(binary, arguments, preferences).ConfigureAwait(false);
        var browser = new DevToolsBrowser(new JsonConnection(new PipeChannel(process.ToBrowser, process.FromBrowser)));
        try
        {
            await browser.ConnectAsync(host.Options.RequestTimeout, cancellationToken).ConfigureAwait(false);
            return new LocalChromium(process, browser);
        }
        catch (Exception error)
        {
            var end = error is BrowserException ? await process.Child.DescribeEndAsync().ConfigureAwait(false) : null;
            await process.DisposeAsync().ConfigureAwait(false);
            browser.Connection.Dispose();
            if (end is null)
            {
                throw;
            }

            var advice = ChromiumSandbox.AdviceFor(end);
            throw new SessionStartException($"{binary} did not start as a Chromium browser. {advice}{end}", error);
        }
    }

    private static void Review(Capabilities asked, Capabilities granted, DriverHost host)
    {
        var review = new CapabilityReview(asked, host.Logger);
        string[] applied = ["args", "binary", "excludeSwitches", "mobileEmulation", "prefs"];
        review.CheckWithoutServer(
            granted,
            applied,
            "only the browser's driver applies it. AutomationProtocol.WebDriver uses one"
        );
        var preferences = asked.VendorOption("prefs");
        if (preferences is not null && asked.ArgumentValue("user-data-dir") is not null)
        {
            review.Warn($"{asked.VendorKey}.prefs", "a profile that --user-data-dir names is not changed");
        }
        else if (
            (
                preferences?.Find("download.default_directory")
                ?? preferences?.Find("download")?.Find("default_directory")
            )
            is not null
        )
        {
            review.Warn(
                $"{asked.VendorKey}.prefs.download.default_directory",
                "downloads go to RemoteOptions.DownloadFolder"
            );
        }
    }
}
