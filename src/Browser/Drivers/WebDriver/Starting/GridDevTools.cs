using Fluent.Browser.Drivers.DevTools;
using Fluent.Browser.Drivers.Messaging;

namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>Reaches a session's browser through the DevTools endpoint that a Grid offers for it.</summary>
internal static class GridDevTools
{
    /// <summary>
    /// Null where there is none, or the browser is no Chromium: Grids have offered one for Firefox that lacks most
    /// commands.
    /// </summary>
    public static Uri? AddressOf(Capabilities granted) =>
        granted.Family is BrowserFamily.Chrome or BrowserFamily.Edge ? ServerSocket.AddressOf(granted, "se:cdp") : null;

    /// <exception cref="SessionStartException">
    /// There is no endpoint, or it cannot be used. The classic session is left as it was.
    /// </exception>
    public static Task<IDriver> ConnectAsync(WebDriverDriver classic, CancellationToken cancellationToken) =>
        ServerSocket.LayerAsync(
            classic,
            "DevTools endpoint",
            AddressOf(classic.Capabilities)
                ?? throw new SessionStartException(
                    $"{classic.Session.Address} offers no DevTools endpoint for {classic.Capabilities}. "
                        + "Leave the Protocol at Auto to use what it has."
                ),
            async channel =>
                await DevToolsDriver
                    .JoinAsync(
                        new JsonConnection(channel),
                        classic.Capabilities,
                        classic.Device,
                        classic.Session.Host,
                        cancellationToken
                    )
                    .ConfigureAwait(false),
            cancellationToken
        );
}
