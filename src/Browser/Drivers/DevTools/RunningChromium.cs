using System.Collections.Concurrent;
using Fluent.Browser.Drivers.Messaging;

namespace Fluent.Browser.Drivers.DevTools;

/// <summary>
/// A Chromium, WebView2 or Electron that somebody else started with a debugging port. It outlives the session.
/// </summary>
internal static class RunningChromium
{
    private const string Option = "debuggerAddress";

    private static readonly ConcurrentDictionary<Uri, JsonConnection> Attached = new();

    public static bool IsNamedBy(Capabilities capabilities) => capabilities.VendorOption(Option) is not null;

    /// <exception cref="SessionStartException">No browser listens there, or another session has it.</exception>
    public static async Task<IDriver> AttachAsync(
        Capabilities capabilities,
        DriverHost host,
        CancellationToken cancellationToken
    )
    {
        var address = AddressIn(capabilities);
        var device = Device.RequestedBy(capabilities);
        var (socket, about, channel) = await ConnectAsync(address, host.Options.RequestTimeout, cancellationToken)
            .ConfigureAwait(false);
        var connection = new JsonConnection(channel);
        if (
            Attached.AddOrUpdate(socket, connection, (_, earlier) => earlier.Closed.IsCompleted ? connection : earlier)
            != connection
        )
        {
            connection.Dispose();
            throw new SessionStartException(
                $"The browser at the {Option} {address.Authority} already has a session, "
                    + "and a second would drive the same window. Start a browser for each session."
            );
        }

        var platform = UserAgents.PlatformOf($"{about.Find("User-Agent")}") ?? Capabilities.LocalPlatform;
        var granted = LocalChromium.Granted(capabilities, $"{about.Find("Browser")}", platform);
        var driver = await DevToolsDriver
            .JoinAsync(connection, granted, device, host, cancellationToken)
            .ConfigureAwait(false);
        try
        {
            if (capabilities.AcceptsInsecureCertificates)
            {
                await driver
                    .SendAsync("Security.setIgnoreCertificateErrors", new() { ["ignore"] = true }, cancellationToken)
                    .ConfigureAwait(false);
            }

            Review(capabilities, granted, host);
            return driver;
        }
        catch
        {
            await driver.DisposeAsync().ConfigureAwait(false);
            throw;
        }
    }

    private static Uri AddressIn(Capabilities capabilities)
    {
        var written = $"{capabilities.VendorOption(Option)}";
        var url = written.Contains("://", StringComparison.Ordinal) ? written : $"http://{written}";
        return Uri.TryCreate(url, UriKind.Absolute, out var address) && address.Scheme is "http" or "https"
            ? address
            : throw new SessionStartException(
                $"The {Option} \"{written}\" is not a host and a port, such as 127.0.0.1:9222."
            );
    }

    private static async Task<(Uri Socket, JsonElement About, IMessageChannel Channel)> ConnectAsync(
        Uri address,
        TimeSpan timeout,
        CancellationToken cancellationToken
    )
    {
        try
        {
            return await Deadline
                .LimitAsync(
                    timeout,
                    AskAsync,
                    () => new IOException($"It did not answer within {Deadline.Describe(timeout)}."),
                    cancellationToken
                )
                .ConfigureAwait(false);
        }
        catch (Exception error) when (error is HttpRequestException or IOException or JsonException)
        {
            throw new SessionStartException(
                $"No Chromium can be reached at the {Option} {address.Authority}. "
                    + $"Start it with --remote-debugging-port={address.Port}. {error.Message}",
                error
            );
        }

        async Task<(Uri, JsonElement, IMessageChannel)> AskAsync(CancellationToken token)
        {
            using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false })
            {
                Timeout = Timeout.InfiniteTimeSpan,
            };
            var about = Json.Parse(
                await http.GetStringAsync(new Uri(address, "/json/version"), token).ConfigureAwait(false)
            );
            if (!Uri.TryCreate(about.Find("webSocketDebuggerUrl")?.ToString(), UriKind.Absolute, out var socket))
            {
                throw new IOException("What answers there names no DevTools socket.");
            }

            var channel = await WebSocketChannel
                .ConnectAsync(socket, headers: null, proxy: null, token)
                .ConfigureAwait(false);
            return (socket, about, channel);
        }
    }

    private static void Review(Capabilities asked, Capabilities granted, DriverHost host)
    {
        const string Reason = "the browser at the debuggerAddress is already running";
        var review = new CapabilityReview(asked, host.Logger);
        review.CheckWithoutServer(granted, [Option, "mobileEmulation"], Reason);
        if (asked["proxy"] is not null)
        {
            review.Warn("proxy", Reason);
        }
    }
}
