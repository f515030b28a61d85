using Fluent.Browser.Drivers.DevTools;
using Fluent.Browser.Drivers.Messaging;

namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>Reaches a session's browser through the DevTools endpoint that a Grid offers for it.</summary>
internal static class GridDevTools
{
    // A Grid in a container often names an address that only drops packets from here.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(15);

    /// <summary>Null where there is none, or the browser is no Chromium: Grids have offered one for Firefox that lacks most commands.</summary>
    public static Uri? AddressOf(Capabilities granted) =>
        granted.Family is BrowserFamily.Chrome or BrowserFamily.Edge && Uri.TryCreate(granted["se:cdp"]?.ToString(), UriKind.Absolute, out var address) && address.Scheme is "ws" or "wss"
            ? address
            : null;

    /// <exception cref="SessionStartException">There is no endpoint, or it cannot be used. The classic session is left as it was.</exception>
    public static async Task<IDriver> ConnectAsync(WebDriverDriver classic, CancellationToken cancellationToken)
    {
        var (host, server) = (classic.Session.Host, classic.Session.Address);
        var address = AddressOf(classic.Capabilities)
            ?? throw new SessionStartException($"{server} offers no DevTools endpoint for {classic.Capabilities}. Leave the Protocol at Auto to use what it has.");
        var timeout = new Deadline(host.Options.RequestTimeout).Slice(Patience);
        try
        {
            var channel = await Deadline.LimitAsync(
                timeout,
                token => WebSocketChannel.ConnectAsync(address, server.Owns(address) ? server.Headers : null, server.ProxyFor(address), token),
                () => new IOException($"{address.Authority} did not answer within {Deadline.Describe(timeout)}."),
                cancellationToken).ConfigureAwait(false);
            var devTools = await DevToolsDriver.JoinAsync(new JsonConnection(channel), classic.Capabilities, classic.Device, host, cancellationToken).ConfigureAwait(false);
            return new LayeredDriver(devTools, classic);
        }
        catch (Exception error) when (error is IOException or BrowserException)
        {
            throw new SessionStartException(host.Secrets.Mask($"The DevTools endpoint of {server} failed: {error.Message}"), error);
        }
    }
}
