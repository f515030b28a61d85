namespace Fluent.Browser.Mobile;

public static partial class MobileCommands
{
    /// <summary>Opens a URL on the device, in the app that is registered for it.</summary>
    /// <param name="appId">
    /// The bundle id or package of the app that should open it, or null to let the device choose.
    /// </param>
    /// <example><code>await phone.OpenDeepLinkAsync("shop://product/42");</code></example>
    public static Task OpenDeepLinkAsync(
        this IBrowser app,
        string url,
        string? appId = null,
        CancellationToken cancellationToken = default
    ) => RunAsync(app, [url, appId], cancellationToken);
}

internal static partial class DeviceCommands
{
    public static Task OpenDeepLinkAsync(
        BrowserTarget app,
        string url,
        string? appId = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(url);
        var device = AppiumDevice.Of(app);
        var arguments = new JsonObject
        {
            ["url"] = url,
            [device.Platform == AppPlatform.Ios ? "bundleId" : "package"] = appId,
        };

        // The older way is to navigate, which in a web view would load the URL there.
        return device.Native.CallAsync("deepLink", arguments, "navigateTo", new() { ["url"] = url }, cancellationToken);
    }
}
