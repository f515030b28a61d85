namespace Fluent.Browser.Exploration;

/// <summary>
/// Something that goes wrong for one user, from one step of a plan until a later one or the run's end.
/// </summary>
public sealed class Fault
{
    private Fault(FaultKind kind, string name, string starts, string heals)
    {
        Kind = kind;
        Name = name;
        StartText = starts;
        HealText = heals;
    }

    /// <summary>The user's connections are cut, and new ones fail.</summary>
    public static Fault Offline { get; } = new(FaultKind.Offline, "offline", "goes offline", "is online again");

    /// <summary>The user's traffic is held, in one direction or both, and then delivered. This makes races.</summary>
    public static Fault Stall { get; } = new(FaultKind.Stall, "stall", "is stalled", "is released");

    /// <summary>What the user sends arrives, the answers are lost, and then the connection is cut.</summary>
    public static Fault LoseReplies { get; } =
        new(FaultKind.LoseReplies, "loseReplies", "starts to lose replies", "is reconnected");

    /// <summary>The user leaves the page, and later joins again with the same cookies and storage.</summary>
    public static Fault Reload { get; } = new(FaultKind.Reload, "reload", "leaves the page", "joins again");

    internal FaultKind Kind { get; }

    /// <summary>What plans call it.</summary>
    internal string Name { get; }

    /// <summary>Follows the user's name in a step's line.</summary>
    internal string StartText { get; }

    /// <inheritdoc cref="StartText"/>
    internal string HealText { get; }

    internal Func<ExplorationUser, Task>? Start { get; private init; }

    internal Func<ExplorationUser, Task>? Heal { get; private init; }

    /// <summary>A fault of your own, such as a restart of the server. Only one user has it at a time.</summary>
    /// <param name="name">What plans call it.</param>
    /// <param name="start">Brings it about, for the user whose step it is.</param>
    /// <param name="heal">Ends it. It also runs after a failure or a cancellation.</param>
    public static Fault Custom(string name, Func<ExplorationUser, Task> start, Func<ExplorationUser, Task> heal)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        return new(FaultKind.Custom, name, $"starts \"{name}\"", $"ends \"{name}\"")
        {
            Start = start ?? throw new ArgumentNullException(nameof(start)),
            Heal = heal ?? throw new ArgumentNullException(nameof(heal)),
        };
    }

    /// <summary>Gives its name.</summary>
    public override string ToString() => Name;
}

internal enum FaultKind
{
    Offline,
    Stall,
    LoseReplies,
    Reload,
    Custom,
}
