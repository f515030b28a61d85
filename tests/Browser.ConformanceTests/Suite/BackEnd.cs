namespace ConformanceTests.Suite;

/// <summary>What only some back ends can do.</summary>
public enum Ability
{
    /// <summary>Console, error and window events.</summary>
    PageEvents,
}

/// <summary>A way to reach a browser. The suite runs against the one that the BACK_END environment variable names.</summary>
public sealed record BackEnd(string Name, Capabilities Capabilities, RemoteOptions Options)
{
    public static IReadOnlyList<BackEnd> All { get; } =
    [
        new("devtools", Loopback.Chrome, new()),
    ];

    public static BackEnd Current { get; } = Named(Environment.GetEnvironmentVariable("BACK_END") ?? "devtools");

    /// <summary>What it cannot do, each with the browser's or the protocol's own reason.</summary>
    public IReadOnlyDictionary<Ability, string> Lacks { get; init; } = new Dictionary<Ability, string>();

    private static BackEnd Named(string name) =>
        All.FirstOrDefault(backEnd => backEnd.Name == name)
        ?? throw new InvalidOperationException($"BACK_END is \"{name}\", and must be one of {string.Join(", ", All.Select(backEnd => backEnd.Name))}.");
}
