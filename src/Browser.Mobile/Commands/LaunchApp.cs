namespace Fluent.Browser.Mobile;

public static partial class MobileCommands
{
    /// <summary>Brings an installed app to the front, and starts it if it is not running.</summary>
    /// <inheritdoc cref="RemoveAppAsync" path="/param"/>
    /// <example><code>await phone.LaunchAppAsync("com.example.shop");</code></example>
    public static Task LaunchAppAsync(this IBrowser app, string appId, CancellationToken cancellationToken = default) =>
        RunAsync(app, [appId], cancellationToken);

    /// <summary>Ends an app, if it is running. The session goes on.</summary>
    /// <inheritdoc cref="RemoveAppAsync" path="/param"/>
    public static Task CloseAppAsync(this IBrowser app, string appId, CancellationToken cancellationToken = default) =>
        RunAsync(app, [appId], cancellationToken);

    /// <summary>Tells whether an app is running, and whether in front.</summary>
    /// <inheritdoc cref="RemoveAppAsync" path="/param"/>
    public static Task<AppState> GetAppStateAsync(
        this IBrowser app,
        string appId,
        CancellationToken cancellationToken = default
    ) => RunAsync<AppState>(app, [appId], cancellationToken);
}

internal static partial class DeviceCommands
{
    public static Task LaunchAppAsync(BrowserTarget app, string appId, CancellationToken cancellationToken) =>
        AppiumDevice.Of(app).CallForAppAsync("activateApp", appId, cancellationToken);

    public static Task CloseAppAsync(BrowserTarget app, string appId, CancellationToken cancellationToken) =>
        AppiumDevice.Of(app).CallForAppAsync("terminateApp", appId, cancellationToken);

    [Traits(CommandTraits.OnlyReads)]
    public static async Task<AppState> GetAppStateAsync(
        BrowserTarget app,
        string appId,
        CancellationToken cancellationToken
    ) =>
        (AppState)
            (
                await AppiumDevice
                    .Of(app)
                    .CallForAppAsync("queryAppState", appId, cancellationToken)
                    .ConfigureAwait(false)
            )
                .Expect(JsonValueKind.Number, "queryAppState")
                .GetInt32();
}
