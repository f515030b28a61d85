using Fluent.Browser.Drivers.Bidi;
using Fluent.Browser.Drivers.Launching;

namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>Reaches a session's browser through the BiDi socket that its server grants.</summary>
internal static class ServerBidi
{
    private const string Capability = "webSocketUrl";

    /// <summary>
    /// Asks for a socket where one may be used. Other browsers' drivers refuse a session that so much as names it.
    /// </summary>
    public static Capabilities Request(Capabilities asked, AutomationProtocol protocol)
    {
        var mayOffer =
            asked.Family is BrowserFamily.Chrome or BrowserFamily.Edge or BrowserFamily.Firefox
            && asked["appium:automationName"] is null;
        if (
            protocol != AutomationProtocol.Bidi
            && !(protocol == AutomationProtocol.Auto && mayOffer && asked[Capability] is null)
        )
        {
            return asked;
        }

        return (asked.Family == BrowserFamily.Firefox ? WithRequiredPreferences(asked) : asked).With(Capability, true);
    }

    public static Uri? AddressOf(Capabilities granted) => ServerSocket.AddressOf(granted, Capability);

    /// <exception cref="SessionStartException">
    /// There is no socket, or it cannot be used. The classic session is left as it was.
    /// </exception>
    public static Task<IDriver> ConnectAsync(WebDriverDriver classic, CancellationToken cancellationToken) =>
        ServerSocket.LayerAsync(
            classic,
            "BiDi socket",
            AddressOf(classic.Capabilities)
                ?? throw new SessionStartException(
                    $"{classic.Session.Address} granted no {Capability} for {classic.Capabilities}, "
                        + "so BiDi cannot be used. "
                        + "Update the driver or Grid, or leave the Protocol at Auto to use what it has."
                ),
            channel =>
                BidiDriver.JoinAsync(
                    BidiBrowser.Over(channel),
                    classic.Capabilities,
                    classic.Device,
                    classic.Session.Host,
                    cancellationToken
                ),
            cancellationToken
        );

    private static Capabilities WithRequiredPreferences(Capabilities asked)
    {
        var options = asked[asked.VendorKey]?.Deserialize<JsonObject>() ?? [];
        var preferences = (options["prefs"] ??= new JsonObject()).AsObject();
        foreach (var (name, value) in FirefoxPreferences.Required)
        {
            preferences.TryAdd(name, value!.DeepClone());
        }

        return asked.With(asked.VendorKey, options);
    }
}
