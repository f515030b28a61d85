namespace Fluent.Browser.Drivers.DevTools;

/// <summary>A browser context's own proxy, which can be set only as the context is made.</summary>
internal static class ContextProxy
{
    /// <returns>Parameters of <c>Target.createBrowserContext</c>, or null if the browser's proxy will do.</returns>
    public static JsonObject? For(Capabilities capabilities, DriverHost host)
    {
        if (host.TakeRelay(capabilities) is { } relay)
        {
            return new() { ["proxyServer"] = $"socks5://{relay}", ["proxyBypassList"] = "<-loopback>" };
        }

        var isDirect = ProxySettings.Of(capabilities).Kind == ProxyKind.Direct;
        return isDirect ? new() { ["proxyServer"] = "direct://" } : null;
    }
}
