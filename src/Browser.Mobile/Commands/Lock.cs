namespace Fluent.Browser.Mobile;

public static partial class MobileCommands
{
    /// <summary>Locks the screen, until <see cref="UnlockScreenAsync"/>.</summary>
    public static Task LockScreenAsync(this IBrowser app, CancellationToken cancellationToken = default) =>
        RunAsync(app, [], cancellationToken);

    /// <summary>
    /// Unlocks the screen. An Android device with a PIN or a pattern needs the capabilities <c>unlockType</c> and
    /// <c>unlockKey</c>.
    /// </summary>
    public static Task UnlockScreenAsync(this IBrowser app, CancellationToken cancellationToken = default) =>
        RunAsync(app, [], cancellationToken);

    /// <summary>Tells whether the screen is locked.</summary>
    public static Task<bool> IsScreenLockedAsync(this IBrowser app, CancellationToken cancellationToken = default) =>
        RunAsync<bool>(app, [], cancellationToken);
}

internal static partial class DeviceCommands
{
    public static Task LockScreenAsync(BrowserTarget app, CancellationToken cancellationToken) =>
        AppiumDevice.Of(app).CallAsync("lock", [], "appiumLock", null, cancellationToken);

    public static Task UnlockScreenAsync(BrowserTarget app, CancellationToken cancellationToken) =>
        AppiumDevice.Of(app).CallAsync("unlock", [], "appiumUnlock", null, cancellationToken);

    [Traits(CommandTraits.OnlyReads)]
    public static async Task<bool> IsScreenLockedAsync(BrowserTarget app, CancellationToken cancellationToken) =>
        (
            await AppiumDevice
                .Of(app)
                .CallAsync("isLocked", [], "appiumIsLocked", null, cancellationToken)
                .ConfigureAwait(false)
        ).ValueKind == JsonValueKind.True;
}
