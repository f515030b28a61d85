namespace Fluent.Browser.Drivers.DevTools;

/// <summary>Devices, locales and the rest of a session's emulated surroundings.</summary>
internal sealed class DevToolsEmulation(DevToolsDriver driver)
    : IEmulation,
        ICpuThrottling,
        INetworkThrottling,
        IInitScripts,
        ICallCutting
{
    public const string SetScreen = "Emulation.setDeviceMetricsOverride";
    public const string ClearScreen = "Emulation.clearDeviceMetricsOverride";

    // A WebRTC call obeys later conditions only if there have been some ever since it began.
    private static readonly NetworkConditions BarelySlowed = new() { Latency = TimeSpan.FromMicroseconds(1) };

    private Emulation _current = new();

    // Touched by the reading thread alone.
    private TargetSetting? _popUpScreen;

    public Device? Device => _current.Device;

    public static TargetSetting Screen(Device device) =>
        new(
            SetScreen,
            new()
            {
                ["width"] = device.Width,
                ["height"] = device.Height,
                ["screenWidth"] = device.Width,
                ["screenHeight"] = device.Height,
                ["deviceScaleFactor"] = device.PixelRatio,
                ["mobile"] = device.IsMobile,
            },
            TargetKinds.Page
        );

    public static JsonObject ConditionsOf(NetworkConditions conditions) =>
        new()
        {
            ["offline"] = conditions.IsOffline,
            ["latency"] = conditions.Latency.TotalMilliseconds,
            ["downloadThroughput"] = conditions.DownloadBytesPerSecond ?? -1,
            ["uploadThroughput"] = conditions.UploadBytesPerSecond ?? -1,
            ["packetLoss"] = conditions.IsOffline ? 100 : 0,
        };

    /// <summary>A page is about to open a window. On a desktop, that keeps the size which it asks for.</summary>
    public void OnWindowAskedFor(JsonElement request)
    {
        var features = string.Join(',', request.GetProperty("windowFeatures").EnumerateArray());
        _popUpScreen = PopUpSize.Of(features, Device) is { } sized ? Screen(sized) : null;
    }

    /// <summary>The screen for the window that has just opened, if it is not the session's.</summary>
    public TargetSetting? TakePopUpScreen() => Interlocked.Exchange(ref _popUpScreen, null);

    public async Task EmulateAsync(Emulation changes, CancellationToken cancellationToken)
    {
        var next = _current.Then(changes);
        foreach (var (name, isGranted) in changes.Permissions ?? new Dictionary<string, bool>())
        {
            var permission = driver.InContext(
                new()
                {
                    ["permission"] = new JsonObject { ["name"] = name },
                    ["setting"] = isGranted ? "granted" : "denied",
                }
            );
            try
            {
                await driver.SendAsync("Browser.setPermission", permission, cancellationToken).ConfigureAwait(false);
            }
            catch (ProtocolException error) when (error.Error == "invalid argument")
            {
                throw new ArgumentException($"The browser knows no permission \"{name}\".", error);
            }
        }

        await Task.WhenAll(
                Settings(changes, next).Select(setting => driver.Settings.SetAsync(setting, cancellationToken))
            )
            .ConfigureAwait(false);
        _current = next;
    }

    public Task ThrottleCpuAsync(double slowdown, CancellationToken cancellationToken) =>
        SetAsync("Emulation.setCPUThrottlingRate", new() { ["rate"] = slowdown }, cancellationToken);

    public Task ThrottleNetworkAsync(NetworkConditions conditions, CancellationToken cancellationToken)
    {
        if (driver.Host.Options.CutConnectionsWhenOffline && conditions == NetworkConditions.Online)
        {
            conditions = BarelySlowed;
        }

        return Task.WhenAll(
            driver.Network.EnableAsync(cancellationToken),
            driver.Settings.SetAsync(
                new("Network.emulateNetworkConditions", ConditionsOf(conditions), TargetKinds.All),
                cancellationToken
            )
        );
    }

    public Task PrepareToCutCallsAsync(CancellationToken cancellationToken) =>
        ThrottleNetworkAsync(NetworkConditions.Online, cancellationToken);

    public async Task<IAsyncDisposable> AddInitScriptAsync(string source, CancellationToken cancellationToken)
    {
        var key = Guid.NewGuid().ToString();
        var adding = new TargetSetting("Page.addScriptToEvaluateOnNewDocument", new() { ["source"] = source });
        try
        {
            await driver.Settings.SetAsync(adding, cancellationToken, key).ConfigureAwait(false);
        }
        catch
        {
            await Undo.BrieflyAsync(RemoveAsync()).ConfigureAwait(false);
            throw;
        }

        // A busy page gets the message when it is free, before it can load another.
        return Nito.Disposables.AsyncDisposable.Create(async () =>
            await RemoveAsync().WaitAsync(Deadline.Grace, CancellationToken.None).IgnoringFailure()
        );

        Task RemoveAsync() =>
            driver.Settings.RemoveAsync(key, added =>
                new("Page.removeScriptToEvaluateOnNewDocument", new() { ["identifier"] = added.Text("identifier") })
            );
    }

    private IEnumerable<TargetSetting> Settings(Emulation changes, Emulation next)
    {
        if (changes.Device is { } device)
        {
            yield return Screen(device);
            yield return new(
                "Emulation.setTouchEmulationEnabled",
                new() { ["enabled"] = device.HasTouch, ["maxTouchPoints"] = 5 }
            );
        }

        if (changes.Device is not null || changes.Locale is not null)
        {
            // An empty user agent ends the override, and that of the language with it.
            var userAgent = next.Device?.UserAgent ?? (next.Locale is null ? "" : driver.Browser.UserAgent);
            var identity = new JsonObject
            {
                ["userAgent"] = userAgent,
                ["acceptLanguage"] = next.Locale,
            }.WithoutNulls();
            yield return new("Emulation.setUserAgentOverride", identity, TargetKinds.All);
        }

        if (changes.TimeZone is { } zone)
        {
            yield return new("Emulation.setTimezoneOverride", new() { ["timezoneId"] = zone }, TargetKinds.All);
        }

        if (changes.Locale is { } locale)
        {
            yield return new("Emulation.setLocaleOverride", new() { ["locale"] = locale }, TargetKinds.All);
        }

        if (changes.Media is not null || changes.MediaFeatures.Count > 0)
        {
            // An empty type ends the override, so that a PDF still gets its print styles.
            var features = next.MediaFeatures.Select(feature => new JsonObject
            {
                ["name"] = feature.Key,
                ["value"] = feature.Value,
            });
            yield return new(
                "Emulation.setEmulatedMedia",
                new()
                {
                    ["media"] = next.Media == CssMedia.Print ? "print" : "",
                    ["features"] = new JsonArray([.. features]),
                }
            );
        }

        if (changes.Geolocation is { } place)
        {
            yield return new(
                "Emulation.setGeolocationOverride",
                new()
                {
                    ["latitude"] = place.Latitude,
                    ["longitude"] = place.Longitude,
                    ["accuracy"] = place.Accuracy,
                },
                TargetKinds.Page
            );
        }
    }

    private Task SetAsync(string method, JsonObject parameters, CancellationToken cancellationToken) =>
        driver.Settings.SetAsync(new(method, parameters), cancellationToken);
}
