namespace Fluent.Browser.Playwright;

/// <summary>What capabilities mean to a Playwright browser context.</summary>
internal static class ContextOptions
{
    /// <param name="own">The user's, which win.</param>
    public static BrowserNewContextOptions For(
        Capabilities capabilities,
        BrowserNewContextOptions? own,
        string engine,
        DriverHost host
    )
    {
        if (ProxySettings.Of(capabilities).IsScripted)
        {
            throw new SessionStartException(
                "Playwright takes only a manual proxy. Give the proxy capability an httpProxy, "
                    + "an sslProxy or a socksProxy."
            );
        }

        var options = new BrowserNewContextOptions(own!);
        options.IgnoreHTTPSErrors ??= capabilities.AcceptsInsecureCertificates;
        options.Proxy ??= host.TakeRelay(capabilities) is { } relay
            ? new Proxy { Server = $"socks5://{relay}", Bypass = engine == BrowserType.Chromium ? "<-loopback>" : null }
            : null;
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
}
