namespace Fluent.Browser.Mobile;

public static partial class MobileCommands
{
    /// <summary>Tells whether the on-screen keyboard is up.</summary>
    public static Task<bool> IsKeyboardShownAsync(this IBrowser app, CancellationToken cancellationToken = default) =>
        RunAsync<bool>(app, [], cancellationToken);

    /// <summary>Puts the on-screen keyboard away. On an iPhone, that needs an app that lets a person do so.</summary>
    public static Task HideKeyboardAsync(this IBrowser app, CancellationToken cancellationToken = default) =>
        RunAsync(app, [], cancellationToken);
}

internal static partial class DeviceCommands
{
    [Traits(CommandTraits.OnlyReads)]
    public static async Task<bool> IsKeyboardShownAsync(BrowserTarget app, CancellationToken cancellationToken) =>
        (
            await AppiumDevice
                .Of(app)
                .CallAsync("isKeyboardShown", [], "isKeyboardShown", null, cancellationToken)
                .ConfigureAwait(false)
        ).ValueKind == JsonValueKind.True;

    public static Task HideKeyboardAsync(BrowserTarget app, CancellationToken cancellationToken) =>
        AppiumDevice.Of(app).CallAsync("hideKeyboard", [], "hideKeyboard", null, cancellationToken);
}
