namespace Fluent.Browser.Mobile;

public static partial class MobileCommands
{
    /// <summary>Installs an app on the device.</summary>
    /// <param name="location">A path on the server's machine, or a URL.</param>
    /// <example><code>await phone.InstallAppAsync("/apps/wallet.apk");</code></example>
    public static Task InstallAppAsync(
        this IBrowser app,
        string location,
        CancellationToken cancellationToken = default
    ) => RunAsync(app, [location], cancellationToken);

    /// <summary>Takes an app off the device, with its data.</summary>
    /// <param name="appId">Its bundle id on iOS, and its package on Android.</param>
    public static Task RemoveAppAsync(this IBrowser app, string appId, CancellationToken cancellationToken = default) =>
        RunAsync(app, [appId], cancellationToken);

    /// <summary>Tells whether an app is on the device.</summary>
    /// <inheritdoc cref="RemoveAppAsync" path="/param"/>
    public static Task<bool> IsAppInstalledAsync(
        this IBrowser app,
        string appId,
        CancellationToken cancellationToken = default
    ) => RunAsync<bool>(app, [appId], cancellationToken);
}

internal static partial class DeviceCommands
{
    public static Task InstallAppAsync(BrowserTarget app, string location, CancellationToken cancellationToken)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(location);
        var device = AppiumDevice.Of(app);
        return device.CallAsync(
            "installApp",
            new() { [device.Platform == AppPlatform.Ios ? "app" : "appPath"] = location },
            "installApp",
            new() { ["appPath"] = location },
            cancellationToken
        );
    }

    public static Task RemoveAppAsync(BrowserTarget app, string appId, CancellationToken cancellationToken) =>
        AppiumDevice.Of(app).CallForAppAsync("removeApp", appId, cancellationToken);

    [Traits(CommandTraits.OnlyReads)]
    public static async Task<bool> IsAppInstalledAsync(
        BrowserTarget app,
        string appId,
        CancellationToken cancellationToken
    ) =>
        (
            await AppiumDevice.Of(app).CallForAppAsync("isAppInstalled", appId, cancellationToken).ConfigureAwait(false)
        ).ValueKind == JsonValueKind.True;
}
