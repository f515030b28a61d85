namespace Fluent.Browser.Playwright;

/// <summary>What capabilities mean to a Playwright browser context.</summary>
internal static class ContextOptions
{
    /// <param name="own">The user's, which win.</param>
    public static BrowserNewContextOptions For(Capabilities capabilities, BrowserNewContextOptions? own, string engine, DriverHost host)
    {
        var options = new BrowserNewContextOptions(own!);
        options.IgnoreHTTPSErrors ??= capabilities["acceptInsecureCerts"]?.ValueKind == JsonValueKind.True;
        options.Proxy ??= host.TakeRelay(capabilities) is { } relay
            ? new Proxy { Server = $"http://{relay}", Bypass = engine == BrowserType.Chromium ? "<-loopback>" : null }
            : ProxyOf(capabilities["proxy"]);
        if (Device.RequestedBy(capabilities) is { } device)
        {
            options.ViewportSize ??= new ViewportSize { Width = device.Width, Height = device.Height };
            options.DeviceScaleFactor ??= (float)device.PixelRatio;
            options.IsMobile ??= device.IsMobile;
            options.HasTouch ??= device.HasTouch;
            options.UserAgent ??= device.UserAgent;
        }

        return options;
    }

    private static Proxy? ProxyOf(JsonElement? proxy)
    {
        if (proxy is not { } asked || asked.TextOrNull("proxyType") is "system" or "direct")
        {
            return null;
        }

        var server = (asked.TextOrNull("httpProxy") ?? asked.TextOrNull("sslProxy")) is { } http ? $"http://{http}"
            : asked.TextOrNull("socksProxy") is { } socks ? $"socks5://{socks}"
            : throw new SessionStartException("Playwright takes only a manual proxy. Give the proxy capability an httpProxy, an sslProxy or a socksProxy.");
        return new Proxy { Server = server, Bypass = asked.Find("noProxy") is { } hosts ? string.Join(',', hosts.EnumerateArray()) : null };
    }
}
