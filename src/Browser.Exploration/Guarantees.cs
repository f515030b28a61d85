namespace Fluent.Browser.Exploration;

/// <summary>What an application promises of something that users show. Each is judged once a run has settled.</summary>
[Flags]
public enum Guarantees
{
    /// <summary>Nothing.</summary>
    None = 0,

    /// <summary>All users show the same.</summary>
    Converges = 1,

    /// <summary>All show each token that anyone but its author ever showed, unless a step removed it.</summary>
    NothingLost = 2,

    /// <summary>All show each token whose action finished, even offline, unless a step removed it.</summary>
    Delivered = 4,

    /// <summary>Nobody shows a token twice.</summary>
    NoDuplicates = 8,

    /// <summary>One user's tokens stand in the order in which that user made them.</summary>
    KeepsSenderOrder = 16,

    /// <summary>A new user who joins at the end sees the same as the members.</summary>
    Persists = 32,
}
