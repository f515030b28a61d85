namespace Fluent.Browser.Drivers.DevTools;

/// <summary>The messages that make a page behave as on a device.</summary>
internal static class DeviceEmulation
{
    public static IEnumerable<(string Method, JsonObject? Parameters)> Messages(Device device)
    {
        yield return ("Emulation.setDeviceMetricsOverride", new()
        {
            ["width"] = device.Width,
            ["height"] = device.Height,
            ["screenWidth"] = device.Width,
            ["screenHeight"] = device.Height,
            ["deviceScaleFactor"] = device.PixelRatio,
            ["mobile"] = device.IsMobile,
        });
        yield return ("Emulation.setTouchEmulationEnabled", new() { ["enabled"] = device.HasTouch, ["maxTouchPoints"] = 5 });
        yield return ("Emulation.setUserAgentOverride", new() { ["userAgent"] = device.UserAgent ?? "" });
    }
}
