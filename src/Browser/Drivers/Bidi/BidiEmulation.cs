namespace Fluent.Browser.Drivers.Bidi;

/// <summary>
/// Devices, locales and the rest of a session's emulated surroundings. Browsers differ in which of these commands they
/// know.
/// </summary>
internal sealed class BidiEmulation(BidiDriver driver) : IEmulation, INetworkThrottling, IInitScripts
{
    private const string Able = "DevTools or Playwright";

    private Device? _device;
    private Emulation _media = new();

    public BidiPermissions Permissions { get; } = new(driver);

    public BidiPopUps PopUps { get; } = new(driver);

    public async Task EmulateAsync(Emulation changes, CancellationToken cancellationToken)
    {
        if (changes.Media == CssMedia.Print)
        {
            throw driver.Cannot("emulate print media, for which BiDi has no command", Able);
        }

        if (changes.MediaFeatures.Count > 0)
        {
            var next = _media.Then(changes);
            var what = changes.ColorScheme is null ? "reduced motion or forced colours" : "a colour scheme";
            var features = new JsonObject { ["features"] = JsonSerializer.SerializeToNode(next.MediaFeatures) };
            await SetAsync(what, "emulation.setMediaFeaturesOverride", features, cancellationToken)
                .ConfigureAwait(false);
            _media = next;
        }

        if (changes.Device is { } device)
        {
            await SetDeviceAsync(device, cancellationToken).ConfigureAwait(false);
        }

        if (changes.TimeZone is { } zone)
        {
            await SetAsync(
                    "a time zone",
                    "emulation.setTimezoneOverride",
                    new() { ["timezone"] = zone },
                    cancellationToken
                )
                .ConfigureAwait(false);
        }

        if (changes.Locale is { } locale)
        {
            await SetAsync("a locale", "emulation.setLocaleOverride", new() { ["locale"] = locale }, cancellationToken)
                .ConfigureAwait(false);
        }

        if (changes.Geolocation is { } place)
        {
            var coordinates = new JsonObject
            {
                ["latitude"] = place.Latitude,
                ["longitude"] = place.Longitude,
                ["accuracy"] = place.Accuracy,
            };
            await SetAsync(
                    "a position",
                    "emulation.setGeolocationOverride",
                    new() { ["coordinates"] = coordinates },
                    cancellationToken
                )
                .ConfigureAwait(false);
        }

        foreach (var (name, isGranted) in changes.Permissions ?? new Dictionary<string, bool>())
        {
            await Permissions.SetAsync(name, isGranted, cancellationToken).ConfigureAwait(false);
        }
    }

    public async Task ThrottleNetworkAsync(NetworkConditions conditions, CancellationToken cancellationToken)
    {
        if (!conditions.IsOffline && conditions != NetworkConditions.Online)
        {
            driver.Proxy.ThrowIfTooOldTo("slow the network");
            throw driver.Cannot(
                "slow the network without RemoteOptions.CutConnectionsWhenOffline and a local browser, "
                    + "since BiDi emulates only being offline",
                Able
            );
        }

        await driver.RevealWorkerRequestsAsync(cancellationToken).ConfigureAwait(false);
        await driver.Network.SetOfflineAsync(conditions.IsOffline, cancellationToken).ConfigureAwait(false);
        var offline = conditions.IsOffline ? new JsonObject { ["type"] = "offline" } : null;
        await SetAsync(
                "being offline",
                "emulation.setNetworkConditions",
                new() { ["networkConditions"] = offline },
                cancellationToken
            )
            .ConfigureAwait(false);
    }

    public async Task<IAsyncDisposable> AddInitScriptAsync(string source, CancellationToken cancellationToken)
    {
        var script = new JsonObject { ["functionDeclaration"] = $"() => {{\n{source}\n}}" };
        var added = await driver
            .ConfigureAsync("script.addPreloadScript", script, CancellationToken.None)
            .UndoneIfCancelledAsync(RemoveAsync, cancellationToken)
            .ConfigureAwait(false);
        return Nito.Disposables.AsyncDisposable.Create(async () =>
            await RemoveAsync(added).WaitAsync(Deadline.Grace, CancellationToken.None).IgnoringFailure()
        );

        Task RemoveAsync(JsonElement reply) =>
            driver.SendAsync(
                "script.removePreloadScript",
                new() { ["script"] = reply.Text("script") },
                CancellationToken.None
            );
    }

    /// <summary>What a browser may lack comes first, so that a refused device changes nothing.</summary>
    private async Task SetDeviceAsync(Device device, CancellationToken cancellationToken)
    {
        if (device.IsMobile)
        {
            // Firefox does not have emulation.setViewportMetaOverride, and Chromium's makes the page four times too
            // wide.
            throw driver.Cannot("lay pages out as a phone or a tablet does", Able);
        }

        if (device.HasTouch || _device?.HasTouch == true)
        {
            await SetAsync(
                    "a touch screen",
                    "emulation.setTouchOverride",
                    new() { ["maxTouchPoints"] = device.HasTouch ? 5 : null },
                    cancellationToken
                )
                .ConfigureAwait(false);
        }

        if (device.UserAgent != _device?.UserAgent)
        {
            await SetAsync(
                    "a user agent",
                    "emulation.setUserAgentOverride",
                    new() { ["userAgent"] = device.UserAgent },
                    cancellationToken
                )
                .ConfigureAwait(false);
        }

        var viewport = new JsonObject { ["width"] = device.Width, ["height"] = device.Height };
        await SetAsync(
                "a screen",
                "browsingContext.setViewport",
                new() { ["viewport"] = viewport, ["devicePixelRatio"] = device.PixelRatio },
                cancellationToken
            )
            .ConfigureAwait(false);
        _device = device;
        await PopUps.WatchAsync(device, cancellationToken).ConfigureAwait(false);
    }

    private async Task SetAsync(string what, string method, JsonObject parameters, CancellationToken cancellationToken)
    {
        try
        {
            await driver.ConfigureAsync(method, parameters, cancellationToken).ConfigureAwait(false);
        }
        catch (ProtocolException error) when (error.MeansCommandIsMissing())
        {
            throw driver.Cannot($"emulate {what}, since {driver.Capabilities} does not have {method}", Able);
        }
    }
}
