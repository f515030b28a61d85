using Fluent.Browser.Drivers.Launching;

namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>Writes the body of a new-session request.</summary>
internal static class SessionRequest
{
    private static readonly string[] StandardNames =
    [
        "acceptInsecureCerts",
        "browserName",
        "browserVersion",
        "pageLoadStrategy",
        "platformName",
        "proxy",
        "setWindowRect",
        "strictFileInteractability",
        "timeouts",
        "unhandledPromptBehavior",
        "userAgent",
        "webSocketUrl",
    ];

    private static readonly (string W3C, string JsonWire)[] Renamed =
    [
        ("browserVersion", "version"),
        ("platformName", "platform"),
        ("acceptInsecureCerts", "acceptSslCerts"),
        ("unhandledPromptBehavior", "unexpectedAlertBehaviour"),
    ];

    /// <summary>Offers both dialects, or the old one alone.</summary>
    /// <param name="isLocal">Whether the browser will run as this process's user.</param>
    /// <exception cref="UnsupportedCommandException">
    /// They ask for a device that this browser cannot emulate.
    /// </exception>
    public static JsonObject Write(Capabilities capabilities, bool jsonWireOnly, bool isLocal)
    {
        var all = capabilities.ToJson();
        all.Remove(Capabilities.OwnOptions);
        var device = Device.RequestedBy(capabilities);
        if (capabilities.Family is BrowserFamily.Chrome or BrowserFamily.Edge)
        {
            AddChromiumOptions(
                (all[capabilities.VendorKey] ??= new JsonObject()).AsObject(),
                capabilities,
                device,
                isLocal
            );
        }
        else if (IsMoreThanAViewport(device))
        {
            throw new UnsupportedCommandException(
                $"Over WebDriver, {capabilities} cannot emulate the device \"{device!.Name}\". "
                    + "Chrome and Edge can, and WithViewport works everywhere."
            );
        }

        if (capabilities.Family == BrowserFamily.Firefox && IsOnADesktop(capabilities))
        {
            AddFirefoxOptions((all[capabilities.VendorKey] ??= new JsonObject()).AsObject(), capabilities, isLocal);
        }

        // A dialog must stay open until its handlers have seen it.
        if (LeavesAnswerToClient(capabilities))
        {
            all["unhandledPromptBehavior"] = "ignore";
        }

        all["unhandledPromptBehavior"] ??= all["unexpectedAlertBehaviour"]?.DeepClone() ?? "ignore";
        var body = new JsonObject { ["desiredCapabilities"] = ForJsonWire(all) };
        if (!jsonWireOnly)
        {
            body["capabilities"] = new JsonObject
            {
                ["alwaysMatch"] = ForW3C(all),
                ["firstMatch"] = new JsonArray(new JsonObject()),
            };
        }

        return body;
    }

    /// <summary>Whether they name an answer to dialogs, which the client gives in the server's place.</summary>
    public static bool LeavesAnswerToClient(Capabilities capabilities) =>
        capabilities["unhandledPromptBehavior"]?.ToString() is "accept" or "dismiss";

    /// <summary>Whether a capability is a standard one, or has a vendor's prefix.</summary>
    public static bool IsW3CName(string name) =>
        StandardNames.Contains(name) || name.Contains(':', StringComparison.Ordinal);

    /// <summary>The names that a W3C server never sees, under either their own name or a newer one.</summary>
    public static IEnumerable<string> LeftOutOfW3C(Capabilities capabilities) =>
        capabilities
            .ToJson()
            .Select(entry => entry.Key)
            .Where(name => !IsW3CName(name))
            .Except(Renamed.Select(names => names.JsonWire));

    /// <summary>Whether the driver will start the browser, and on a desktop.</summary>
    private static bool IsOnADesktop(Capabilities capabilities) =>
        capabilities.VendorOption("debuggerAddress") is null
        && capabilities.VendorOption("androidPackage") is null
        && capabilities["appium:automationName"] is null;

    private static bool IsMoreThanAViewport(Device? device) =>
        device is not (null or { IsMobile: false, HasTouch: false, UserAgent: null, PixelRatio: 1 });

    private static void AddFirefoxOptions(JsonObject options, Capabilities capabilities, bool isLocal)
    {
        var preferences = (options["prefs"] ??= new JsonObject()).AsObject();
        preferences.TryAdd(FirefoxPreferences.SiteIsolation, 0);
        foreach (var (name, value) in capabilities.HasMouse ? FirefoxPreferences.Mouse : [])
        {
            preferences.TryAdd(name, value!.DeepClone());
        }

        if (isLocal)
        {
            FirefoxPreferences.AddQuiet(preferences);

            // Without it, Firefox ignores the preference that names its settings server.
            (options["env"] ??= new JsonObject()).AsObject().TryAdd("MOZ_REMOTE_SETTINGS_DEVTOOLS", "1");
        }
    }

    private static void AddChromiumOptions(JsonObject options, Capabilities capabilities, Device? device, bool isLocal)
    {
        if (IsOnADesktop(capabilities))
        {
            // On a pipe, the browser exits when its driver dies, and opens no port.
            var usesPipe =
                isLocal
                && !capabilities.Arguments.Any(argument =>
                    argument.Contains("remote-debugging-", StringComparison.Ordinal)
                );
            options["args"] = Json.ToArray(
                ChromiumArguments.Merge(
                    usesPipe ? capabilities.WithArguments("--remote-debugging-pipe") : capabilities,
                    isLocal
                )
            );
        }

        if (device is not null && IsMoreThanAViewport(device) && capabilities[Capabilities.OwnOptions] is not null)
        {
            var metrics = new JsonObject
            {
                ["width"] = device.Width,
                ["height"] = device.Height,
                ["pixelRatio"] = device.PixelRatio,
                ["mobile"] = device.IsMobile,
                ["touch"] = device.HasTouch,
            };
            options["mobileEmulation"] = new JsonObject
            {
                ["deviceMetrics"] = metrics,
                ["userAgent"] = device.UserAgent,
            }.WithoutNulls();
        }
    }

    /// <summary>A W3C server refuses the whole request over one name that is neither standard nor a vendor's.</summary>
    private static JsonObject ForW3C(JsonObject all)
    {
        var kept = new JsonObject(
            all.Where(entry => IsW3CName(entry.Key))
                .Select(entry => KeyValuePair.Create(entry.Key, entry.Value?.DeepClone()))
        );
        foreach (var (name, oldName) in Renamed)
        {
            // The old dialect says "any" with a value, and W3C by leaving the name out.
            kept[name] ??=
                all[oldName] is { } value && value.ToString() is not ("" or "ANY") ? InW3CForm(name, value) : null;
        }

        return kept.WithoutNulls();

        static JsonNode InW3CForm(string name, JsonNode value) =>
            name == "platformName" ? value.ToString().ToLowerInvariant() : value.DeepClone();
    }

    private static JsonObject ForJsonWire(JsonObject all)
    {
        var kept = all.DeepClone().AsObject();
        foreach (var (name, oldName) in Renamed)
        {
            kept[oldName] ??= all[name]?.DeepClone();
        }

        return kept.WithoutNulls();
    }
}
