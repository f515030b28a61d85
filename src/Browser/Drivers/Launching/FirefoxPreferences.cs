using System.Globalization;
using System.Text;

namespace Fluent.Browser.Drivers.Launching;

/// <summary>The preferences that make Firefox quiet, quick to start, and alike in every window.</summary>
internal static class FirefoxPreferences
{
    /// <summary>It must be 0: input is raised in the top frame's process, and would not reach another's.</summary>
    public const string SiteIsolation = "fission.webContentIsolationStrategy";

    private const int FineAndHovering = 6;
    private const int FolderOfOurChoice = 2;

    private static readonly string[] Off =
    [
        "app.normandy.enabled",
        "browser.newtabpage.enabled",
        "browser.newtab.preload",
        "browser.aboutwelcome.enabled",
        "browser.shell.checkDefaultBrowser",
        "datareporting.policy.dataSubmissionEnabled",
        "datareporting.healthreport.uploadEnabled",
        "datareporting.usage.uploadEnabled",
        "dom.push.connection.enabled",
        "extensions.getAddons.cache.enabled",
        "extensions.systemAddon.update.enabled",
        "extensions.update.enabled",
        "media.gmp-manager.updateEnabled",
        "network.captive-portal-service.enabled",
        "network.connectivity-service.enabled",
        "browser.download.alwaysOpenPanel",
        "dom.security.https_first",
        "general.smoothScroll",
    ];

    private static readonly string[] On = ["app.update.disabledForTesting", "network.dns.disablePrefetch"];

    /// <summary>What driving it over BiDi depends on, whoever starts it.</summary>
    public static JsonObject Required =>
        new()
        {
            // Or a script whose page navigates is run again in the next one.
            ["remote.retry-on-abort"] = false,

            [SiteIsolation] = 0,

            // A page in a tab behind another is hidden, and draws no frames.
            ["browser.link.open_newwindow"] = 2,

            // Or a page comes back from the history without loading.
            ["browser.sessionhistory.max_total_viewers"] = 0,
        };

    /// <summary>What tells pages that there is a mouse. A headless Firefox finds none.</summary>
    public static JsonObject Mouse =>
        new() { ["ui.primaryPointerCapabilities"] = FineAndHovering, ["ui.allPointerCapabilities"] = FineAndHovering };

    /// <summary>The user's own preferences, on top of those that stand for other capabilities.</summary>
    public static JsonElement ForDirectLaunch(Capabilities capabilities)
    {
        const int ProxyByScript = 2;
        const int ProxyByDiscovery = 4;
        var preferences = capabilities.HasMouse ? Mouse : [];
        if (ProxySettings.Of(capabilities) is { IsScripted: true } proxy)
        {
            preferences["network.proxy.type"] = proxy.Kind == ProxyKind.Pac ? ProxyByScript : ProxyByDiscovery;
            preferences["network.proxy.autoconfig_url"] = proxy.ScriptUrl ?? "";
        }

        foreach (
            var preference in capabilities.VendorOption("prefs") is { ValueKind: JsonValueKind.Object } own
                ? own.EnumerateObject()
                : []
        )
        {
            preferences[preference.Name] = preference.Value.Deserialize<JsonNode>();
        }

        return Json.Parse(Json.ToText(preferences));
    }

    /// <summary>Adds those that keep it from updates, reports and welcome pages, unless they are set.</summary>
    public static void AddQuiet(JsonObject preferences)
    {
        Array.ForEach(Off, name => preferences.TryAdd(name, false));
        Array.ForEach(On, name => preferences.TryAdd(name, true));
        preferences.TryAdd("browser.region.network.url", "");
        preferences.TryAdd("browser.safebrowsing.provider.mozilla.updateURL", "");
        preferences.TryAdd("browser.startup.page", 0);
        preferences.TryAdd("network.trr.mode", 5);
        preferences.TryAdd("services.settings.server", "data:,#remote-settings-dummy/v1");
    }

    /// <summary>The text of a <c>user.js</c>: the defaults, and then the user's own, which win.</summary>
    /// <param name="own">The <c>prefs</c> of the capabilities.</param>
    /// <param name="downloads">Where a Firefox that is too old to be told for each session saves downloads.</param>
    /// <exception cref="SessionStartException">One has a value that no preference can have.</exception>
    public static string Write(JsonElement? own, string? downloads = null)
    {
        var defaults = Required;
        AddQuiet(defaults);

        // Each session would otherwise start a content process, and end it again.
        defaults["dom.ipc.keepProcessesAlive.web"] = 8;

        // Or loopback traffic goes around a session's relay.
        defaults["network.proxy.allow_hijacking_localhost"] = true;

        if (downloads is not null)
        {
            defaults["browser.download.folderList"] = FolderOfOurChoice;
            defaults["browser.download.dir"] = downloads;
        }

        var preferences = Json.Parse(Json.ToText(defaults))
            .EnumerateObject()
            .Concat(own is { ValueKind: JsonValueKind.Object } given ? given.EnumerateObject() : []);
        return string.Concat(
            preferences.Select(preference => $"user_pref({Quote(preference.Name)}, {Literal(preference)});\n")
        );
    }

    private static string Literal(JsonProperty preference) =>
        preference.Value.ValueKind switch
        {
            JsonValueKind.String => Quote(preference.Value.GetString()!),
            JsonValueKind.True or JsonValueKind.False => preference.Value.GetRawText(),
            JsonValueKind.Number when preference.Value.TryGetInt32(out var number) => number.ToString(
                CultureInfo.InvariantCulture
            ),
            _ => throw new SessionStartException(
                $"The Firefox preference \"{preference.Name}\" must be a string, a boolean or a 32-bit integer."
            ),
        };

    /// <summary>The file is not JavaScript: its parser knows fewer escapes than JSON has.</summary>
    private static string Quote(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (var character in text)
        {
            var needsEscape = character is '"' or '\\' or < ' ';
            quoted.Append(needsEscape ? $"\\u{(int)character:x4}" : $"{character}");
        }

        return quoted.Append('"').ToString();
    }
}
