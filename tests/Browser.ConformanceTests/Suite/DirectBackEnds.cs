using Fluent.Browser.Playwright;

namespace ConformanceTests.Suite;

/// <summary>The back ends with no WebDriver server in between.</summary>
internal static class DirectBackEnds
{
    public const string UntrustedDrop =
        "Firefox ends a drag by an automated mouse with no drop event, so the drop is raised by script and is not trusted";

    private const string NoSharedWorkers = "Playwright does not attach to shared workers";

    /// <summary>What the protocol lacks, in any browser.</summary>
    public static Dictionary<Ability, string> BidiLacks =>
        new()
        {
            [Ability.CuttingCalls] = "BiDi's offline does not reach WebRTC",
            [Ability.Composition] = "BiDi has no command for it",
            [Ability.ChangingResponses] = "BiDi gives a response's body only once the page has it",
            [Ability.SlowNetwork] = "BiDi's only network condition is offline",
            [Ability.CpuThrottling] = "BiDi has no command for it",
            [Ability.PrintMedia] = "BiDi has no command for it",
        };

    public static IEnumerable<BackEnd> All =>
        [
            new("devtools", Loopback.Chrome, new()),
            new("headless-shell", Loopback.HeadlessShell, new()),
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
                    ["html5-drag-and-drop"] = UntrustedDrop,
                    ["What_a_worker_logs_is_raised(kind: \"s"] =
                        "Firefox's BiDi reports no console message of a shared worker or a service worker",
                    ["What_a_worker_throws_is_raised_once(kind: \"service"] =
                        "Firefox's BiDi reports no error of a service worker",
                    ["The_locale_and_time_zone_reach_a_worker(kind: \"service"] =
                        "Firefox overrides them for pages and for the workers that those start, "
                        + "and a service worker is neither",
                },
            },
            new("playwright", Loopback.Chrome, new RemoteOptions().UsePlaywright())
            {
                Lacks = new Dictionary<Ability, string>
                {
                    [Ability.CuttingCalls] = "Playwright's offline does not reach WebRTC",
                    [Ability.BackgroundTabs] = "Playwright keeps every page focused and visible",
                },
                Excuses = new Dictionary<string, string>
                {
                    ["A_mock_and_a_header_reach_a_running_worker(kind: \"shared"] = NoSharedWorkers,
                    ["A_mock_and_a_header_reach_a_new_worker(kind: \"shared"] = NoSharedWorkers,
                    ["Offline_reaches_a_worker(kind: \"shared"] = NoSharedWorkers,
                    ["What_a_worker_logs_is_raised(kind: \"shared"] = NoSharedWorkers,
                    ["What_a_worker_throws_is_raised_once(kind: \"s"] =
                        "Playwright reports no error of a shared worker or a service worker",
                    ["The_language_reaches_a_worker"] =
                        "Playwright gives workers only the language that their context was created with",
                    ["A_desktop_has_its_mouse_again"] =
                        "Under Playwright, Chromium gives the mouse back only with a page of another site",
                },
            },
        ];
}
