namespace Fluent.Browser.Mobile;

public static partial class MobileCommands
{
    /// <summary>Tells how the device is held.</summary>
    public static Task<ScreenOrientation> GetOrientationAsync(
        this IBrowser app,
        CancellationToken cancellationToken = default
    ) => RunAsync<ScreenOrientation>(app, [], cancellationToken);

    /// <summary>Turns the device.</summary>
    /// <example><code>await phone.SetOrientationAsync(ScreenOrientation.Landscape);</code></example>
    public static Task SetOrientationAsync(
        this IBrowser app,
        ScreenOrientation orientation,
        CancellationToken cancellationToken = default
    ) => RunAsync(app, [orientation], cancellationToken);
}

internal static partial class DeviceCommands
{
    // iOS has longer names for the other two ways of holding a device, such as UIA_DEVICE_ORIENTATION_LANDSCAPERIGHT.
    [Traits(CommandTraits.OnlyReads)]
    public static async Task<ScreenOrientation> GetOrientationAsync(
        BrowserTarget app,
        CancellationToken cancellationToken
    ) =>
        (await AppiumDevice.Of(app).SendAsync("getOrientation", null, cancellationToken).ConfigureAwait(false))
            .AsText("getOrientation")
            .Contains("LANDSCAPE", StringComparison.OrdinalIgnoreCase)
            ? ScreenOrientation.Landscape
            : ScreenOrientation.Portrait;

    public static Task SetOrientationAsync(
        BrowserTarget app,
        ScreenOrientation orientation,
        CancellationToken cancellationToken
    ) =>
        Enum.IsDefined(orientation)
            ? AppiumDevice
                .Of(app)
                .SendAsync(
                    "setOrientation",
                    new() { ["orientation"] = orientation.ToString().ToUpperInvariant() },
                    cancellationToken
                )
            : throw new ArgumentOutOfRangeException(nameof(orientation));
}
