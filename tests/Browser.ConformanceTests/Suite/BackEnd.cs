namespace ConformanceTests.Suite;

/// <summary>What only some back ends can do.</summary>
public enum Ability
{
    /// <summary>Console, error and window events.</summary>
    PageEvents,

    Downloads,

    /// <summary>Request and response events.</summary>
    NetworkEvents,

    WebSocketEvents,

    /// <summary>Mocks, extra headers and basic authentication.</summary>
    Interception,

    /// <summary>A mock that changes the server's own response.</summary>
    ChangingResponses,

    Offline,

    /// <summary>Latency and bandwidth.</summary>
    SlowNetwork,

    /// <summary>Latency and bandwidth on a WebSocket, which takes a relay.</summary>
    SlowWebSockets,

    CpuThrottling,

    /// <summary>Init scripts, and the page clock.</summary>
    InitScripts,

    /// <summary>Starting as a device.</summary>
    DeviceEmulation,

    /// <summary>Becoming a device in a running session.</summary>
    ChangingDevice,

    ColorScheme,

    /// <summary>Locale and time zone.</summary>
    Region,

    /// <summary>Geolocation and permissions.</summary>
    Permissions,

    Touch,

    Pdf,

    PrintMedia,

    /// <summary>A navigation that returns before the load event.</summary>
    EarlyNavigation,

    /// <summary>An HTTP client that shares the session's cookies.</summary>
    HttpClient,

    ExposedFunctions,

    /// <summary>Holding a link, and blocking a host, which take a relay.</summary>
    Holds,
    WebSocketMocks,

    /// <summary>Offline for WebRTC.</summary>
    CuttingCalls,
    Composition,
    BackgroundTabs,
}

/// <summary>
/// A way to reach a browser. The suite runs against the one that the BACK_END environment variable names.
/// </summary>
public sealed record BackEnd(string Name, Capabilities Capabilities, RemoteOptions Options)
{
    public static IReadOnlyList<BackEnd> All { get; } = [.. DirectBackEnds.All, .. ServerBackEnds.All];

    public static BackEnd Current { get; } = Named(Environment.GetEnvironmentVariable("BACK_END") ?? "devtools");

    /// <summary>Starts the server that its sessions run on, if it has one.</summary>
    public Func<Task<Counterpart>>? Server { get; init; }

    /// <summary>Whether its server has no room for a spare session.</summary>
    public bool HoldsOneSession { get; init; }

    /// <summary>What it cannot do, each with the browser's or the protocol's own reason.</summary>
    public IReadOnlyDictionary<Ability, string> Lacks { get; init; } = new Dictionary<Ability, string>();

    /// <summary>
    /// Tests, by a part of their display name, that fail through a fault inside the browser or its driver which no
    /// client can avoid, each with that fault.
    /// </summary>
    public IReadOnlyDictionary<string, string> Excuses { get; init; } = new Dictionary<string, string>();

    private static BackEnd Named(string name) =>
        All.FirstOrDefault(backEnd => backEnd.Name == name)
        ?? throw new InvalidOperationException(
            $"BACK_END is \"{name}\", and must be one of {string.Join(", ", All.Select(backEnd => backEnd.Name))}."
        );
}
