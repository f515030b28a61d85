using Fluent.Browser.Drivers.DevTools;
using Nito.Disposables;

namespace Fluent.Browser.Playwright;

/// <summary>
/// A session's emulated surroundings. What Playwright fixes when a context is created is changed over DevTools, and so
/// in Chromium only.
/// </summary>
internal sealed class PlaywrightEmulation(PlaywrightDriver driver) : IEmulation, INetworkThrottling, IInitScripts
{
    private readonly HashSet<string> _granted = [];
    private Emulation _current = new();
    private bool _isSlowed;

    private DriverHost Host => driver.Host;

    public async Task EmulateAsync(Emulation changes, CancellationToken cancellationToken)
    {
        var next = _current.Then(changes);
        if (changes is not { Device: null, Locale: null, TimeZone: null })
        {
            await ChangeContextAsync(
                    DevTools("change the device, locale or time zone of an open context"),
                    changes,
                    next,
                    cancellationToken
                )
                .ConfigureAwait(false);
        }

        if (changes.Permissions is { } permissions)
        {
            await SetPermissionsAsync(permissions, cancellationToken).ConfigureAwait(false);
        }

        if (changes.Geolocation is { } place)
        {
            var position = new Microsoft.Playwright.Geolocation
            {
                Latitude = (float)place.Latitude,
                Longitude = (float)place.Longitude,
                Accuracy = (float)place.Accuracy,
            };
            await Host.CallAsync(
                    "BrowserContext.setGeolocation",
                    null,
                    () => driver.Context.SetGeolocationAsync(position),
                    cancellationToken
                )
                .ConfigureAwait(false);
        }

        _current = next;
        await Task.WhenAll(driver.Windows.Select(window => ApplyAsync(window, changes, cancellationToken)))
            .ConfigureAwait(false);
    }

    /// <summary>Gives a new page what Playwright sets for one page at a time.</summary>
    public Task AdoptAsync(PlaywrightWindow window) => ApplyAsync(window, _current, CancellationToken.None);

    public async Task ResizeAsync(PlaywrightWindow window, int width, int height, CancellationToken cancellationToken)
    {
        await Host.CallAsync(
                "Page.setViewportSize",
                new JsonArray(width, height),
                () => window.Page.SetViewportSizeAsync(width, height),
                cancellationToken
            )
            .ConfigureAwait(false);

        // That has put back the pixel ratio and layout of the context's own device.
        if (_current.Device is { } device && driver.DevTools is { } devTools)
        {
            var screen = DevToolsEmulation.Screen(Device.Resized(device, width, height));
            await devTools
                .SendAsync(window, screen.Method, screen.Parameters!, cancellationToken)
                .ConfigureAwait(false);
        }
    }

    /// <summary>Sets a Chromium page's screen anew, on our own DevTools connection and on Playwright's.</summary>
    public async Task RestoreScreenAsync(PlaywrightWindow window, CancellationToken cancellationToken)
    {
        if (driver.DevTools is not { } devTools)
        {
            return;
        }

        await devTools.SendAsync(window, DevToolsEmulation.ClearScreen, [], cancellationToken).ConfigureAwait(false);
        if (window.Page.ViewportSize is { Width: var width, Height: var height })
        {
            // Playwright sends nothing for the size that a page has. With no token, since the size must come back.
            await ResizeAsync(window, width, height + 1, CancellationToken.None).ConfigureAwait(false);
            await ResizeAsync(window, width, height, CancellationToken.None).ConfigureAwait(false);
        }
    }

    public async Task ThrottleNetworkAsync(NetworkConditions conditions, CancellationToken cancellationToken)
    {
        var isSlow = !conditions.IsOffline && conditions != NetworkConditions.Online;
        if (isSlow || _isSlowed)
        {
            var devTools = DevTools("slow the network");
            await devTools.SetAsync("Network.enable", [], cancellationToken).ConfigureAwait(false);
            await devTools
                .SetAsync(
                    "Network.emulateNetworkConditions",
                    DevToolsEmulation.ConditionsOf(conditions),
                    cancellationToken
                )
                .ConfigureAwait(false);
            _isSlowed = true;
        }

        await Host.CallAsync(
                "BrowserContext.setOffline",
                conditions.IsOffline,
                () => driver.Context.SetOfflineAsync(conditions.IsOffline),
                cancellationToken
            )
            .ConfigureAwait(false);
    }

    public async Task<IAsyncDisposable> AddInitScriptAsync(string source, CancellationToken cancellationToken)
    {
        var added = await Host.CallAsync(
                "BrowserContext.addInitScript",
                source,
                () => driver.Context.AddInitScriptAsync(source),
                CancellationToken.None
            )
            .UndoneIfCancelledAsync(script => script.DisposeAsync().AsTask(), cancellationToken)
            .ConfigureAwait(false);
        var removal = AsyncDisposable.Create(() =>
            new ValueTask(
                Host.CallAsync("Disposable.dispose", null, () => added.DisposeAsync().AsTask(), CancellationToken.None)
            )
        );
        driver.UndoAtEnd(removal);
        return removal;
    }

    private PlaywrightDevTools DevTools(string what) =>
        driver.DevTools ?? throw driver.Cannot($"{what}, which Playwright allows in Chromium only", "DevTools");

    private async Task ApplyAsync(PlaywrightWindow window, Emulation emulation, CancellationToken cancellationToken)
    {
        if (emulation.Device is { } device)
        {
            await ResizeAsync(window, device.Width, device.Height, cancellationToken).ConfigureAwait(false);
        }

        if (emulation.Media is not null || emulation.MediaFeatures.Count > 0)
        {
            var media = new PageEmulateMediaOptions
            {
                ColorScheme = emulation.ColorScheme is { } scheme
                    ? Enum.Parse<Microsoft.Playwright.ColorScheme>($"{scheme}")
                    : null,
                Media = emulation.Media switch
                {
                    CssMedia.Print => Media.Print,
                    CssMedia.Screen => Media.Null,
                    _ => null,
                },
                ReducedMotion = emulation.ReducedMotion switch
                {
                    true => ReducedMotion.Reduce,
                    false => ReducedMotion.NoPreference,
                    null => null,
                },
                ForcedColors = emulation.ForcedColors switch
                {
                    true => ForcedColors.Active,
                    false => ForcedColors.None,
                    null => null,
                },
            };
            await Host.CallAsync(
                    "Page.emulateMedia",
                    null,
                    () => window.Page.EmulateMediaAsync(media),
                    cancellationToken
                )
                .ConfigureAwait(false);
        }
    }

    private async Task ChangeContextAsync(
        PlaywrightDevTools devTools,
        Emulation changes,
        Emulation next,
        CancellationToken cancellationToken
    )
    {
        if (changes.TimeZone is { } zone)
        {
            await devTools
                .SetAsync("Emulation.setTimezoneOverride", new() { ["timezoneId"] = zone }, cancellationToken)
                .ConfigureAwait(false);
        }

        if (changes.Locale is { } locale)
        {
            await devTools
                .SetAsync("Emulation.setLocaleOverride", new() { ["locale"] = locale }, cancellationToken)
                .ConfigureAwait(false);
        }

        if (changes.Device is { } device)
        {
            await devTools
                .SetAsync(
                    "Emulation.setTouchEmulationEnabled",
                    new() { ["enabled"] = device.HasTouch, ["maxTouchPoints"] = 5 },
                    cancellationToken
                )
                .ConfigureAwait(false);
        }

        if (changes.Device is not null || changes.Locale is not null)
        {
            var userAgent = next.Device?.UserAgent
                ?? (
                    await devTools
                        .SendAsync(driver.Windows[0], "Browser.getVersion", [], cancellationToken)
                        .ConfigureAwait(false)
                ).Text("userAgent");
            await devTools
                .SetAsync(
                    "Emulation.setUserAgentOverride",
                    new JsonObject { ["userAgent"] = userAgent, ["acceptLanguage"] = next.Locale }.WithoutNulls(),
                    cancellationToken
                )
                .ConfigureAwait(false);
        }
    }

    /// <summary>Playwright takes one list to grant, and denies whatever is not on it.</summary>
    private async Task SetPermissionsAsync(
        IReadOnlyDictionary<string, bool> permissions,
        CancellationToken cancellationToken
    )
    {
        string? trying = null;
        try
        {
            // Granting is the only way to learn whether it knows a name.
            foreach (var name in permissions.Keys)
            {
                await GrantAsync([trying = name]).ConfigureAwait(false);
            }

            _granted.UnionWith(permissions.Keys);
            _granted.ExceptWith(
                permissions.Where(permission => !permission.Value).Select(permission => permission.Key)
            );
        }
        catch (ProtocolException error) when (error.Mentions("Unknown permission"))
        {
            throw new ArgumentException($"The browser knows no permission \"{trying}\".", error);
        }
        finally
        {
            await Host.CallAsync(
                    "BrowserContext.clearPermissions",
                    null,
                    driver.Context.ClearPermissionsAsync,
                    cancellationToken
                )
                .ConfigureAwait(false);
            await GrantAsync([.. _granted]).ConfigureAwait(false);
        }

        Task GrantAsync(string[] names) =>
            Host.CallAsync(
                "BrowserContext.grantPermissions",
                Json.ToArray(names),
                () => driver.Context.GrantPermissionsAsync(names),
                cancellationToken
            );
    }
}
