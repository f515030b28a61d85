namespace Fluent.Browser.Mobile;

/// <summary>Starts sessions on Appium.</summary>
public static class MobileRemote
{
    /// <summary>
    /// Starts a session as <see cref="Remote.StartAsync"/> does, with the <see cref="MobileCommands"/> in its registry.
    /// </summary>
    /// <param name="server">
    /// The Appium server or cloud. It takes the place of <see cref="RemoteOptions.Server"/>.
    /// </param>
    /// <param name="capabilities">Which device and app: see <see cref="MobileCapabilities"/>.</param>
    /// <exception cref="SessionStartException">The server cannot be reached, or gave no session.</exception>
    /// <example><code>
    /// var shop = MobileCapabilities.Ios().WithApp("/apps/Shop.app");
    /// await using var phone = await MobileRemote.StartAsync(new Uri("http://localhost:4723"), shop);
    /// </code></example>
    public static Task<IBrowser> StartAsync(
        Uri server,
        Capabilities capabilities,
        RemoteOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(server);
        ArgumentNullException.ThrowIfNull(capabilities);
        options ??= new RemoteOptions();
        return Remote.StartAsync(
            capabilities,
            options with
            {
                Server = server,
                Factory = options.Factory.WithMobileCommands(),
            },
            cancellationToken
        );
    }

    /// <summary>
    /// Registers the <see cref="MobileCommands"/>, so that they can be called by name and overwritten. A command of
    /// yours keeps its name.
    /// </summary>
    public static ClientFactory WithMobileCommands(this ClientFactory factory)
    {
        ArgumentNullException.ThrowIfNull(factory);
        return factory.WithMissing(MobileRegistry.Commands);
    }
}
