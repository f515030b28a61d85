using Fluent.Browser.Drivers.Messaging;

namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>A WebSocket that a server offers for one of its sessions.</summary>
internal static class ServerSocket
{
    // A Grid in a container often names an address that only drops packets from here.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(15);

    /// <summary>
    /// Null unless the capability holds a WebSocket's address. A server that does not know it may send back what it was
    /// asked.
    /// </summary>
    public static Uri? AddressOf(Capabilities granted, string capability) =>
        Uri.TryCreate(granted[capability]?.ToString(), UriKind.Absolute, out var address)
        && address.Scheme is "ws" or "wss"
            ? address
            : null;

    /// <summary>Connects, and puts a driver that speaks over the socket on top of the classic one.</summary>
    /// <param name="what">Such as "BiDi socket".</param>
    /// <exception cref="SessionStartException">It cannot be used. The classic session is left as it was.</exception>
    public static async Task<IDriver> LayerAsync(
        WebDriverDriver classic,
        string what,
        Uri address,
        Func<IMessageChannel, Task<IDriver>> join,
        CancellationToken cancellationToken
    )
    {
        var host = classic.Session.Host;
        var server = classic.Session.Address;
        var timeout = new Deadline(host.Options.RequestTimeout).Slice(Patience);
        try
        {
            var channel = await Deadline
                .LimitAsync(
                    timeout,
                    token =>
                        WebSocketChannel.ConnectAsync(
                            address,
                            server.Owns(address) ? server.Headers : null,
                            server.ProxyFor(address),
                            token
                        ),
                    () => new IOException($"{address.Authority} did not answer within {Deadline.Describe(timeout)}."),
                    cancellationToken
                )
                .ConfigureAwait(false);
            return new LayeredDriver(await join(channel).ConfigureAwait(false), classic, TimeProvider.System);
        }
        catch (Exception error) when (error is IOException or BrowserException)
        {
            throw new SessionStartException(
                host.Secrets.Mask($"The {what} of {server} failed: {error.Message}"),
                error
            );
        }
    }
}
