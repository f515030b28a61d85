using Fluent.Browser.Drivers.Appium;
using Fluent.Browser.Drivers.WebDriver;

namespace Fluent.Browser.Starting;

/// <summary>Sessions that a WebDriver server starts: a named one, or a local driver.</summary>
internal static class ServerBackEnds
{
    public static async Task<IDriver> StartAsync(
        Capabilities? capabilities,
        DriverHost host,
        CancellationToken cancellationToken
    )
    {
        capabilities ??= Capabilities.AnyHeadlessChromium;
        var device = Device.RequestedBy(capabilities);
        var (session, lease) = host.Options.Server is { } server
            ? (
                await SessionStarter.CreateAsync(server, capabilities, host, cancellationToken).ConfigureAwait(false),
                null
            )
            : await LocalDriver.StartAsync(capabilities, host, cancellationToken).ConfigureAwait(false);
        var speaksHttp =
            host.Options.Protocol
            is AutomationProtocol.Auto
                or AutomationProtocol.WebDriver
                or AutomationProtocol.JsonWire;
        var driver =
            AppiumCapabilities.AreGiven(capabilities) && lease is null && speaksHttp
                ? await AppDriver.StartAsync(session, capabilities, cancellationToken).ConfigureAwait(false)
                : await UpgradeAsync(new WebDriverDriver(session, device, lease), cancellationToken)
                    .ConfigureAwait(false);
        Review(capabilities, session, driver);
        return driver;
    }

    /// <summary>
    /// Over HTTP alone: a second client on the browser's DevTools would answer dialogs that the session's owner is
    /// waiting for.
    /// </summary>
    /// <param name="known">The session's capabilities, if the caller has them.</param>
    public static async Task<IDriver> AttachAsync(
        string sessionId,
        Capabilities? known,
        DriverHost host,
        CancellationToken cancellationToken
    ) =>
        new WebDriverDriver(
            await SessionStarter
                .JoinAsync(host.Options.Server!, sessionId, known, host, cancellationToken)
                .ConfigureAwait(false),
            null,
            null
        );

    /// <summary>
    /// The server gets the capabilities, and refuses those that it cannot honour. These are the ones that it cannot see
    /// or apply.
    /// </summary>
    private static void Review(Capabilities asked, ServerSession session, IDriver driver)
    {
        var review = new CapabilityReview(asked, session.Host.Logger);
        foreach (var name in session.Dialect == Dialect.W3C ? SessionRequest.LeftOutOfW3C(asked) : [])
        {
            review.Warn(name, "a W3C server takes only standard names, and those with a vendor's prefix");
        }

        if (driver is LayeredDriver)
        {
            review.CheckWithoutWebDriverCommands();
        }
    }

    /// <summary>Puts the best protocol that the server offers, and the options allow, on top of its session.</summary>
    private static async Task<IDriver> UpgradeAsync(WebDriverDriver classic, CancellationToken cancellationToken)
    {
        var host = classic.Session.Host;
        try
        {
            return host.Options.Protocol switch
            {
                AutomationProtocol.Auto => await TryAsync(GridDevTools.AddressOf, GridDevTools.ConnectAsync)
                    .ConfigureAwait(false)
                    ?? await TryAsync(ServerBidi.AddressOf, ServerBidi.ConnectAsync).ConfigureAwait(false)
                    ?? classic,
                AutomationProtocol.Bidi => await ServerBidi
                    .ConnectAsync(classic, cancellationToken)
                    .ConfigureAwait(false),
                AutomationProtocol.DevTools => await GridDevTools
                    .ConnectAsync(classic, cancellationToken)
                    .ConfigureAwait(false),
                AutomationProtocol.WebDriver or AutomationProtocol.JsonWire => classic,
                var other => throw new SessionStartException(
                    $"{other} cannot be used through a server. Auto, DevTools, Bidi, WebDriver and JsonWire can."
                ),
            };
        }
        catch
        {
            await classic.DisposeAsync().ConfigureAwait(false);
            throw;
        }

        async Task<IDriver?> TryAsync(
            Func<Capabilities, Uri?> addressOf,
            Func<WebDriverDriver, CancellationToken, Task<IDriver>> connect
        )
        {
            try
            {
                return addressOf(classic.Capabilities) is null
                    ? null
                    : await connect(classic, cancellationToken).ConfigureAwait(false);
            }
            catch (SessionStartException error)
            {
                host.Logger.SocketUnreachable(error.Message);
                return null;
            }
        }
    }
}
