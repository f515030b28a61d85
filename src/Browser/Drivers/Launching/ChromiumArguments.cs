namespace Fluent.Browser.Drivers.Launching;

/// <summary>The switches that make Chromium quiet, quick to start, and alike in every window.</summary>
internal static class ChromiumArguments
{
    public const string NoSandbox = "--no-sandbox";

    private const string DisableFeatures = "--disable-features";
    private const string BlinkSettings = "--blink-settings";

    // A headless browser finds no mouse, and tells pages that nothing can hover.
    private const string Mouse =
        "primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4";

    private static readonly string[] Defaults =
    [
        "--no-first-run",
        "--no-default-browser-check",
        "--disable-search-engine-choice-screen",
        "--disable-default-apps",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-breakpad",
        "--metrics-recording-only",
        "--disable-component-extensions-with-background-pages",
        "--disable-client-side-phishing-detection",
        "--disable-field-trial-config",
        "--password-store=basic",
        "--use-mock-keychain",
        "--force-color-profile=srgb",
        // Every user's page must run as if it were in front.
        "--disable-background-timer-throttling",
        "--disable-backgrounding-occluded-windows",
        "--disable-renderer-backgrounding",
        "--disable-hang-monitor",
        "--disable-ipc-flooding-protection",
        "--disable-popup-blocking",
        "--disable-prompt-on-repost",
        "--disable-back-forward-cache",
        // On Windows the browser may otherwise start a copy of itself, which does not get the pipe.
        "--do-not-de-elevate",
        "--edge-skip-compat-layer-relaunch",
        // Chrome for Testing crashes in it on Windows.
        "--disable-stack-profiler",
        // An update must not start in the middle of a run.
        "--disable-edgeupdater",
        "--disable-updater-scheduler",
        // Without this, input is dropped until a new page's first paint.
        "--allow-pre-commit-input",
        "--window-size=1280,860",
    ];

    private static readonly string[] UnwantedFeatures =
    [
        // Each window would load these pages and keep a spare process, which is half the cost of a session.
        "WebUIOmniboxPopup",
        "WebUIOmniboxAimPopup",
        "WebUIOmniboxFullPopup",
        "SpareRendererForSitePerProcess",
        "PaintHolding",
        "Translate",
        "MediaRouter",
        "OptimizationHints",
        "HttpsUpgrades",
        "HttpsFirstBalancedModeAutoEnable",
        "AutofillServerCommunication",
        // Each asks Google something at the start.
        "NetworkTimeServiceQuerying",
        "AimEnabled",
        "PreconnectToSearch",
        // After each input, every task would wait for the next frame, and so would the turn that the page is given.
        "DeferRendererTasksAfterInput",
        // On Windows, a random local port may be one that was just used, which fails the connection.
        "TcpPortRandomizationWin",
        // Edge would sign each new profile in with the system's account.
        "msForceBrowserSignIn",
        // On macOS, each Chrome that is killed would leave a copy of the whole application.
        "MacAppCodeSignClone",
    ];

    /// <summary>
    /// All the arguments for a browser with no driver, which would turn these capabilities into switches.
    /// </summary>
    public static IReadOnlyList<string> ForDirectLaunch(Capabilities capabilities)
    {
        if (capabilities.AcceptsInsecureCertificates)
        {
            capabilities = capabilities.WithArguments("--ignore-certificate-errors");
        }

        return Merge(capabilities.WithArguments(ForScriptedProxy(capabilities)), isLocal: true);
    }

    /// <summary>A proxy that a script chooses can be set only for a whole browser.</summary>
    public static string[] ForScriptedProxy(Capabilities capabilities) =>
        ProxySettings.Of(capabilities) switch
        {
            { Kind: ProxyKind.Pac, ScriptUrl: var url } => [$"--proxy-pac-url={url}"],
            { Kind: ProxyKind.AutoDetect } => ["--proxy-auto-detect"],
            _ => [],
        };

    /// <summary>
    /// The defaults, less the <c>excludeSwitches</c>, with the user's arguments in place of those that have the same
    /// name.
    /// </summary>
    /// <param name="isLocal">
    /// Whether the browser runs as this process's user. Chromium will not start as root with its sandbox.
    /// </param>
    public static IReadOnlyList<string> Merge(Capabilities capabilities, bool isLocal)
    {
        var own = capabilities.Arguments.Select(WithDashes).ToList();
        var excluded = capabilities.VendorList("excludeSwitches").Select(WithDashes);
        var needsNoSandbox = isLocal && !OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess;
        var defaults = needsNoSandbox ? Defaults.Append(NoSandbox) : Defaults;
        return
        [
            .. defaults.ExceptBy(own.Concat(excluded).Select(NameOf), NameOf),
            .. Joined(DisableFeatures, UnwantedFeatures, own),
            .. Joined(BlinkSettings, capabilities.HasMouse ? [Mouse] : [], own),
            .. own.Where(argument => NameOf(argument) is not (DisableFeatures or BlinkSettings)),
        ];
    }

    public static string NameOf(string argument) => argument.Split('=', 2)[0];

    // chromedriver takes switches without their dashes.
    private static string WithDashes(string argument) => argument.StartsWith('-') ? argument : $"--{argument}";

    /// <summary>A switch that holds a list counts only once, so ours and the user's become one.</summary>
    private static string[] Joined(string name, string[] ours, List<string> own)
    {
        string[] values = [.. ours, .. own.Where(argument => NameOf(argument) == name).Select(ValueOf)];
        return values.Length == 0 ? [] : [$"{name}={string.Join(',', values)}"];
    }

    private static string ValueOf(string argument) => argument.Split('=', 2).ElementAtOrDefault(1) ?? "";
}
