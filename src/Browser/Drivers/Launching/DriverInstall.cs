using System.Globalization;
using System.Net;
using System.Net.Sockets;

namespace Fluent.Browser.Drivers.Launching;

/// <summary>The WebDriver program for one browser.</summary>
/// <param name="Command">Its name on <c>PATH</c>.</param>
/// <param name="BrowserName">What Selenium Manager calls its browser.</param>
/// <param name="Variable">The environment variable that may name it, which is Selenium's.</param>
internal sealed record DriverInstall(string Command, string BrowserName, string Variable)
{
    private static readonly DriverInstall Chrome = new("chromedriver", "chrome", "SE_CHROMEDRIVER")
    {
        Browser = BrowserInstall.Chrome,
        HoldsManySessions = true,
    };
    private static readonly DriverInstall Edge = new("msedgedriver", "MicrosoftEdge", "SE_EDGEDRIVER")
    {
        Browser = BrowserInstall.Edge,
        HoldsManySessions = true,
    };
    private static readonly DriverInstall Firefox = new("geckodriver", "firefox", "SE_GECKODRIVER")
    {
        Arguments = ["--websocket-port=0"],
        ProfileRootSwitch = "--profile-root",
    };
    private static readonly DriverInstall Safari = new("safaridriver", "safari", "SE_SAFARIDRIVER")
    {
        AnnouncesPort = false,
    };

    public bool HoldsManySessions { get; private init; }

    /// <summary>Whether it takes port 0, and writes which port the system gave it.</summary>
    public bool AnnouncesPort { get; private init; } = true;

    public string[] Arguments { get; private init; } = [];

    /// <summary>The switch that says where it makes profiles, if it has one.</summary>
    public string? ProfileRootSwitch { get; private init; }

    /// <summary>Null where the driver finds its browser well enough by itself.</summary>
    private BrowserInstall? Browser { get; init; }

    /// <exception cref="SessionStartException">No driver is known for that browser.</exception>
    public static DriverInstall For(Capabilities capabilities) =>
        capabilities.Family switch
        {
            BrowserFamily.Unspecified or BrowserFamily.Chrome => Chrome,
            BrowserFamily.Edge => Edge,
            BrowserFamily.Firefox => Firefox,
            BrowserFamily.Safari => Safari,
            _ => throw new SessionStartException(
                $"No local driver is known for \"{capabilities.BrowserName}\". Start its driver yourself, "
                    + "and name it in RemoteOptions.Server."
            ),
        };

    /// <summary>The snap that its sessions will run in, if any.</summary>
    /// <param name="browser">Null if the driver is left to find it, as geckodriver does on <c>PATH</c>.</param>
    public Snap? SnapOf(string driver, string? browser) =>
        Snap.StartedBy(driver) ?? Snap.StartedBy(browser ?? BrowserFinder.OnPath(BrowserName));

    /// <summary>The port to ask it for.</summary>
    public string ChoosePort()
    {
        if (AnnouncesPort)
        {
            return "0";
        }

        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port.ToString(CultureInfo.InvariantCulture);
    }

    /// <summary>Looks in the environment variable, on <c>PATH</c>, and last with Selenium Manager.</summary>
    /// <returns>The driver's path, and that of the browser to give it, if there is one.</returns>
    /// <exception cref="SessionStartException">There is none. The message says where it was looked for.</exception>
    public async Task<(string Driver, string? Browser)> FindAsync(
        Capabilities capabilities,
        CancellationToken cancellationToken
    )
    {
        var browser = Browser is null ? capabilities.Binary : BrowserFinder.FindInstalled(capabilities, [Browser]);
        if (Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } named)
        {
            return File.Exists(named)
                ? (Path.GetFullPath(named), browser)
                : throw new SessionStartException($"There is no driver at \"{named}\", which was named by {Variable}.");
        }

        try
        {
            return BrowserFinder.OnPath(Command) is { } onPath
                ? (onPath, browser)
                : await AskSeleniumManagerAsync(browser, cancellationToken).ConfigureAwait(false);
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            throw new SessionStartException(
                $"{Command} was not found. Put it on PATH, or name it with {Variable}.\n  Selenium Manager: "
                    + $"{error.Message}",
                error
            );
        }
    }

    private async Task<(string, string?)> AskSeleniumManagerAsync(string? browser, CancellationToken cancellationToken)
    {
        var found = await SeleniumManager.AskAsync(BrowserName, browser, cancellationToken).ConfigureAwait(false);
        return (found.RequireDriver(), this == Safari ? null : found.Browser);
    }
}
