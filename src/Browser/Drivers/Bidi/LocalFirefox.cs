using Fluent.Browser.Drivers.Launching;
using Fluent.Browser.Drivers.Messaging;

namespace Fluent.Browser.Drivers.Bidi;

/// <summary>A Firefox on this machine, with its connection, in which sessions are user contexts.</summary>
internal sealed class LocalFirefox(FirefoxProcess process, BidiBrowser browser, JsonElement granted) : IAsyncDisposable
{
    private static readonly SharedProcesses<LocalFirefox> Running = new(firefox =>
        !firefox.Browser.Connection.Closed.IsCompleted
    );

    private BidiBrowser Browser => browser;

    public static async Task<IDriver> StartAsync(
        Capabilities capabilities,
        DriverHost host,
        CancellationToken cancellationToken
    )
    {
        var binary = await BrowserFinder
            .FindAsync(capabilities, [BrowserInstall.Firefox], cancellationToken)
            .ConfigureAwait(false);
        host.Folder.Snap = Snap.StartedBy(binary);
        var preferences = FirefoxPreferences.ForDirectLaunch(capabilities);
        var (firefox, lease) = await Running
            .AcquireAsync(
                host.SharingBy(
                    string.Join(
                        '\0',
                        [binary, $"{preferences}", $"{capabilities.VendorOption("env")}", .. capabilities.Arguments]
                    )
                ),
                token => LaunchAsync(binary, capabilities, preferences, host, token),
                cancellationToken
            )
            .ConfigureAwait(false);
        var granted = firefox.Grant(capabilities);
        new CapabilityReview(capabilities, host.Logger).CheckWithoutServer(
            granted,
            ["args", "binary", "env", "prefs"],
            "only geckodriver applies it. AutomationProtocol.WebDriver uses that"
        );
        return await BidiDriver
            .StartInNewContextAsync(firefox.Browser, lease, granted, host, cancellationToken)
            .ConfigureAwait(false);
    }

    public async ValueTask DisposeAsync()
    {
        await process.DisposeAsync().ConfigureAwait(false);
        browser.Connection.Dispose();
    }

    private static async Task<LocalFirefox> LaunchAsync(
        string binary,
        Capabilities capabilities,
        JsonElement preferences,
        DriverHost host,
        CancellationToken cancellationToken
    )
    {
        host.Logger.StartingProgram(binary);
        var timeout = host.Options.RequestTimeout;
        var process = await FirefoxProcess
            .StartAsync(binary, capabilities.Arguments, preferences, capabilities.VendorOption("env"))
            .ConfigureAwait(false);
        BidiBrowser? browser = null;
        var version = "";
        try
        {
            var address = await process.GetAddressAsync(timeout, cancellationToken).ConfigureAwait(false);
            browser = BidiBrowser.Over(
                await WebSocketChannel.ConnectAsync(address, null, cancellationToken).ConfigureAwait(false)
            );
            var asked = new JsonObject
            {
                ["alwaysMatch"] = new JsonObject { ["unhandledPromptBehavior"] = BidiBrowser.PromptBehavior },
            };
            var session = await browser
                .Connection.SendAsync(
                    "session.new",
                    new() { ["capabilities"] = asked },
                    null,
                    timeout,
                    cancellationToken
                )
                .ConfigureAwait(false);
            var granted = session.GetProperty("capabilities");
            version = $"It is version {granted.Text("browserVersion")}. ";
            await browser.SetUpAsync(isFirefox: true, timeout, cancellationToken).ConfigureAwait(false);
            return new LocalFirefox(process, browser, granted);
        }
        catch (Exception error)
        {
            var end = error is BrowserException or IOException
                ? await process.Child.DescribeEndAsync().ConfigureAwait(false)
                : null;
            await process.DisposeAsync().ConfigureAwait(false);
            browser?.Connection.Dispose();
            if (end is null)
            {
                throw;
            }

            throw new SessionStartException(
                $"{binary} did not start as a Firefox browser. {version}{error.Message} {end}",
                error
            );
        }
    }

    private Capabilities Grant(Capabilities asked) =>
        ((string[])["browserName", "browserVersion", "platformName"]).Aggregate(asked, (capabilities, name) =>
            capabilities.With(name, granted.Text(name))
        );
}
