using System.Text.Json.Nodes;

namespace ConformanceTests.Suite;

/// <summary>The back ends that go through a WebDriver server.</summary>
internal static class ServerBackEnds
{
    private const string NoEvents = "Over HTTP a server only answers, and can report nothing by itself.";
    private const string NoCommand = "WebDriver has no command for it.";
    private const string NoRelay = "The relay is for a browser that this library starts.";
    private const string LateGuard =
        "WebDriver cannot run a script before the page's own, so a capturing listener on window sees the click that is cancelled";

    // For each of the runner's threads: a test's session, a spare one, and a group.
    private static readonly int GridSlots = 8 * Environment.ProcessorCount;

    // A client cannot know that a server runs as root.
    private static readonly Capabilities RemoteChrome = Loopback.Chrome.WithArguments("--no-sandbox");

    // Or chromedriver accepts beforeunload by itself: see docs/firefox.md.
    private static JsonObject LeaveEveryDialog => new() { ["default"] = "ignore", ["beforeUnload"] = "ignore" };

    private static readonly Dictionary<Ability, string> ClassicLacks = new()
    {
        [Ability.PageEvents] = NoEvents,
        [Ability.Downloads] = NoEvents,
        [Ability.NetworkEvents] = NoEvents,
        [Ability.WebSocketEvents] = NoEvents,
        [Ability.Interception] = NoEvents,
        [Ability.ChangingResponses] = NoEvents,
        [Ability.Offline] = NoCommand,
        [Ability.SlowNetwork] = NoCommand,
        [Ability.CpuThrottling] = NoCommand,
        [Ability.InitScripts] = NoCommand,
        [Ability.SlowWebSockets] = NoCommand,
        [Ability.ChangingDevice] = NoCommand,
        [Ability.ColorScheme] = NoCommand,
        [Ability.Region] = NoCommand,
        [Ability.Permissions] = NoCommand,
        [Ability.PrintMedia] = NoCommand,
        [Ability.EarlyNavigation] = "A server takes no command until the page has loaded.",
        [Ability.HttpClient] = "WebDriver reaches only the cookies of the page that is open.",
        [Ability.ExposedFunctions] = NoEvents,
        [Ability.Holds] = NoRelay,
        [Ability.WebSocketMocks] = NoEvents,
        [Ability.CuttingCalls] = NoCommand,
        [Ability.Composition] = NoCommand,
        [Ability.BackgroundTabs] = NoCommand,
    };

    private static readonly Dictionary<Ability, string> BidiLacks = new(DirectBackEnds.BidiLacks)
    {
        [Ability.Downloads] = "The browser saves them on its own machine.",
        [Ability.ChangingDevice] = "Chromium's emulation.setViewportMetaOverride makes the page four times too wide.",
        [Ability.BackgroundTabs] = "chromedriver keeps every page focused and visible.",
        [Ability.SlowWebSockets] = NoRelay,
        [Ability.Holds] = NoRelay,
    };

    private static readonly Dictionary<string, string> BidiExcuses = new()
    {
        ["A_logged_error_shows_its_message"] =
            "Chromium's BiDi reports an Error that is passed to the console as the word error, without its message",
    };

    private static readonly Dictionary<string, string> ClassicExcuses = new()
    {
        ["A_load_ends_when_the_user_stays"] = "Over HTTP alone, the server accepts beforeunload by itself",
        ["A_partitioned_cookie"] = "WebDriver's cookies have no partition",
    };

    private static readonly Dictionary<string, string> LateGuardExcuses = new(ClassicExcuses)
    {
        ["frame-moves-during-the-press"] = LateGuard,
        ["rows-reordered-on-hover"] = LateGuard,
    };

    public static IEnumerable<BackEnd> All =>
        [
            new("webdriver", Loopback.Chrome, new() { Protocol = AutomationProtocol.WebDriver })
            {
                Lacks = ClassicLacks,
                Excuses = ClassicExcuses,
            },
            new("jsonwire", Loopback.Chrome, new() { Protocol = AutomationProtocol.JsonWire })
            {
                Lacks = ClassicLacks,
                Excuses = ClassicExcuses,
            },
            new("webdriver-standard", Loopback.Chrome, StandardOnly(AutomationProtocol.WebDriver))
            {
                Lacks = ClassicLacks,
                Excuses = new Dictionary<string, string>(LateGuardExcuses)
                {
                    ["builtins-overwritten"] =
                        "chromedriver's Execute Script fails in a page that has replaced JSON.stringify",
                    ["A_held_key_repeats"] = "chromedriver's actions never mark a key as repeated",
                },
            },
            new("jsonwire-standard", Loopback.Chrome, StandardOnly(AutomationProtocol.JsonWire))
            {
                Lacks = ClassicLacks,
            },
            new("geckodriver", Capabilities.Firefox(), new() { Protocol = AutomationProtocol.WebDriver })
            {
                Lacks = new Dictionary<Ability, string>(ClassicLacks) { [Ability.DeviceEmulation] = NoCommand },
                Excuses = new Dictionary<string, string>(LateGuardExcuses)
                {
                    ["html5-drag-and-drop"] = DirectBackEnds.UntrustedDrop,
                },
            },
            new("grid", RemoteChrome.With("unhandledPromptBehavior", LeaveEveryDialog), new())
            {
                Server = () => Counterpart.StartGridAsync(GridSlots),
                Lacks = new Dictionary<Ability, string>
                {
                    [Ability.Downloads] = "The browser saves them on its own machine.",
                    [Ability.SlowWebSockets] = NoRelay,
                    [Ability.Holds] = NoRelay,
                },
                Excuses = new Dictionary<string, string>
                {
                    ["A_relay_slows_an_open_WebSocket"] =
                        "A server's browser has no relay. DevTools slows its network instead, and adds no latency to a WebSocket",
                },
            },
            new("chromedriver-bidi", Loopback.Chrome, new() { Protocol = AutomationProtocol.Bidi })
            {
                Lacks = BidiLacks,
                Excuses = BidiExcuses,
            },
            new("grid-bidi", RemoteChrome, new() { Protocol = AutomationProtocol.Bidi })
            {
                Server = () => Counterpart.StartGridAsync(GridSlots),
                Lacks = BidiLacks,
                Excuses = BidiExcuses,
            },
            new("selenium3", RemoteChrome, new() { Protocol = AutomationProtocol.JsonWire })
            {
                Server = Counterpart.StartSelenium3Async,
                Lacks = new Dictionary<Ability, string>(ClassicLacks)
                {
                    [Ability.Touch] = "Selenium 3 cannot translate touch commands for a W3C driver.",
                    [Ability.Pdf] = "Selenium 3 has no print command.",
                },
            },
            new("webkit", Capabilities.FromJson("{}"), new())
            {
                Server = Counterpart.StartWebKitAsync,
                HoldsOneSession = true,
                Lacks = new Dictionary<Ability, string>(ClassicLacks)
                {
                    [Ability.Pdf] = "WebKitWebDriver has no print command.",
                    [Ability.DeviceEmulation] = NoCommand,
                },
            },
        ];

    /// <summary>
    /// Hides chromedriver's own route, as a server in front of it may, so that the dialect's commands do all the work.
    /// </summary>
    private static RemoteOptions StandardOnly(AutomationProtocol protocol) =>
        new()
        {
            Protocol = protocol,
            Transport = new()
            {
                TransformRequest = (request, _) =>
                {
                    request.RequestUri = new Uri(
                        request.RequestUri!.OriginalString.Replace("/chromium/", "/hidden/", StringComparison.Ordinal)
                    );
                    return Task.CompletedTask;
                },
            },
        };
}
