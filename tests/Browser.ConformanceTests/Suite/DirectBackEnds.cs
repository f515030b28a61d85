using Fluent.Browser.Playwright;

namespace ConformanceTests.Suite;

/// <summary>The back ends with no WebDriver server in between.</summary>
internal static class DirectBackEnds
{
    /// <summary>What the protocol lacks, in any browser.</summary>
    public static Dictionary<Ability, string> BidiLacks => new()
    {
        [Ability.WebSocketEvents] = "BiDi has no event for a WebSocket's messages",
        [Ability.ChangingResponses] = "BiDi gives a response's body only once the page has it",
        [Ability.SlowNetwork] = "BiDi's only network condition is offline",
        [Ability.CpuThrottling] = "BiDi has no command for it",
    };

    public static IEnumerable<BackEnd> All =>
    [
        new("devtools", Loopback.Chrome, new()),
        new("firefox", Capabilities.Firefox(), new())
        {
            Lacks = new Dictionary<Ability, string>(BidiLacks)
            {
                [Ability.DeviceEmulation] = "Firefox does not have emulation.setTouchOverride",
                [Ability.ChangingDevice] = "Firefox does not have emulation.setTouchOverride",
                [Ability.ColorScheme] = "Firefox does not have emulation.setMediaFeaturesOverride",
            },
            Excuses = new Dictionary<string, string>
            {
                ["html5-drag-and-drop"] = "Firefox ends a drag by BiDi's mouse with no drop event, so the drop is raised by script and is not trusted",
            },
        },
        new("playwright", Loopback.Chrome, new RemoteOptions().UsePlaywright()),
    ];
}
