using System.Text;

namespace Fluent.Browser.Mobile;

public static partial class MobileCommands
{
    /// <summary>
    /// Gives the text on the device's clipboard. A real iPhone shows it only while WebDriverAgent is the app in front.
    /// </summary>
    public static Task<string> GetClipboardAsync(this IBrowser app, CancellationToken cancellationToken = default) =>
        RunAsync<string>(app, [], cancellationToken);

    /// <summary>Puts text on the device's clipboard.</summary>
    /// <example><code>await phone.SetClipboardAsync("SPRING25");</code></example>
    public static Task SetClipboardAsync(
        this IBrowser app,
        string text,
        CancellationToken cancellationToken = default
    ) => RunAsync(app, [text], cancellationToken);

    /// <summary>Puts text on the device's clipboard, and keeps it out of logs, events and errors.</summary>
    public static Task SetClipboardAsync(
        this IBrowser app,
        Secret text,
        CancellationToken cancellationToken = default
    ) => RunAsync(app, [text], cancellationToken);
}

internal static partial class DeviceCommands
{
    [Traits(CommandTraits.OnlyReads)]
    public static async Task<string> GetClipboardAsync(BrowserTarget app, CancellationToken cancellationToken) =>
        Encoding.UTF8.GetString(
            (
                await AppiumDevice
                    .Of(app)
                    .CallAsync("getClipboard", [], "appiumGetClipboard", null, cancellationToken)
                    .ConfigureAwait(false)
            ).AsBytes("getClipboard")
        );

    public static Task SetClipboardAsync(BrowserTarget app, TextOrSecret text, CancellationToken cancellationToken)
    {
        var content = Convert.ToBase64String(Encoding.UTF8.GetBytes(text.Text));
        if (app.Session.Secrets.Mask(text.Text) != text.Text)
        {
            // A server's error may quote what it was sent.
            app.Session.Secrets.Add(new Secret(content));
        }

        return AppiumDevice
            .Of(app)
            .CallAsync(
                "setClipboard",
                new() { ["content"] = content, ["contentType"] = "plaintext" },
                "appiumSetClipboard",
                null,
                cancellationToken
            );
    }
}
