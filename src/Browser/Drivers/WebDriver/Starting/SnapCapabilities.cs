using Fluent.Browser.Drivers.Launching;

namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>What a local driver must be told, and must not be, when its browser is a snap.</summary>
internal static class SnapCapabilities
{
    private const int OpenStartupUrls = 4;

    /// <param name="driver">The driver's executable.</param>
    public static Capabilities Adapt(Capabilities capabilities, string driver, SessionFolder folder)
    {
        var options = capabilities[capabilities.VendorKey]?.Deserialize<JsonObject>() ?? [];

        // Inside a snap the command that starts it cannot be run, and its own driver knows where the browser is.
        if (Snap.StartedBy(driver) is { } own && own == Snap.StartedBy(capabilities.Binary))
        {
            options.Remove("binary");
        }

        // chromedriver would make the profile in the snap's temporary folder, where we could not delete it.
        var isChromium = capabilities.Family is BrowserFamily.Chrome or BrowserFamily.Edge;
        if (isChromium && capabilities.ArgumentValue("user-data-dir") is null)
        {
            var profile = $"--user-data-dir={folder.CreateSubfolder("profile")}";
            options["args"] = Json.ToArray([.. capabilities.Arguments, profile]);

            // It opens this empty page only in a profile of its own making.
            var preferences = (options["prefs"] ??= new JsonObject()).AsObject();
            preferences.TryAdd("session.restore_on_startup", OpenStartupUrls);
            preferences.TryAdd("session.startup_urls", new JsonArray("data:,"));
        }

        return capabilities.With(capabilities.VendorKey, options);
    }
}
