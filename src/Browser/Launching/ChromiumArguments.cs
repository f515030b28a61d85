namespace Fluent.Browser.Launching;

/// <summary>The switches that make Chromium quiet, quick to start, and alike in every window.</summary>
internal static class ChromiumArguments
{
    private const string DisableFeatures = "--disable-features";

    private static readonly string[] Defaults =
    [
        "--no-first-run", "--no-default-browser-check", "--disable-search-engine-choice-screen", "--disable-default-apps",
        "--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-breakpad", "--metrics-recording-only",
        "--disable-component-extensions-with-background-pages", "--disable-client-side-phishing-detection", "--disable-field-trial-config",
        "--password-store=basic", "--use-mock-keychain", "--force-color-profile=srgb",

        // Every user's page must run as if it were in front.
        "--disable-background-timer-throttling", "--disable-backgrounding-occluded-windows", "--disable-renderer-backgrounding",
        "--disable-hang-monitor", "--disable-ipc-flooding-protection", "--disable-popup-blocking", "--disable-prompt-on-repost",
        "--disable-back-forward-cache",

        // On Windows the browser may otherwise start a copy of itself, which does not get the pipe.
        "--do-not-de-elevate", "--edge-skip-compat-layer-relaunch",

        // Without this, input is dropped until a new page's first paint.
        "--allow-pre-commit-input",
        "--window-size=1280,860",
    ];

    private static readonly string[] UnwantedFeatures =
    [
        // Each window would load these pages and keep a spare process, which is half the cost of a session.
        "WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "WebUIOmniboxFullPopup", "SpareRendererForSitePerProcess",
        "PaintHolding", "Translate", "MediaRouter", "OptimizationHints", "HttpsUpgrades", "AutofillServerCommunication",
    ];

    /// <summary>The defaults, with the user's arguments in place of those that have the same name.</summary>
    /// <param name="isLocal">Whether the browser runs as this process's user. Chromium will not start as root with its sandbox.</param>
    public static IReadOnlyList<string> Merge(IEnumerable<string> arguments, bool isLocal = true)
    {
        // chromedriver takes switches without their dashes.
        var own = arguments.Select(argument => argument.StartsWith('-') ? argument : $"--{argument}").ToList();
        var features = UnwantedFeatures.Concat(own.Where(argument => NameOf(argument) == DisableFeatures).Select(ValueOf));
        var defaults = isLocal && !OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess ? Defaults.Append("--no-sandbox") : Defaults;
        return
        [
            .. defaults.ExceptBy(own.Select(NameOf), NameOf),
            $"{DisableFeatures}={string.Join(',', features)}",
            .. own.Where(argument => NameOf(argument) != DisableFeatures),
        ];
    }

    public static string NameOf(string argument) => argument.Split('=', 2)[0];

    private static string ValueOf(string argument) => argument.Split('=', 2).ElementAtOrDefault(1) ?? "";
}
