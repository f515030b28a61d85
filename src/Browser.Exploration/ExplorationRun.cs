namespace Fluent.Browser.Exploration;

/// <summary>One run of a plan.</summary>
public sealed class ExplorationRun
{
    internal ExplorationRun(IMultiBrowser users) => Users = users;

    /// <summary>
    /// A name for its room or document: lower-case letters and digits, never used twice, not even by a replay.
    /// </summary>
    public string Id { get; } = $"r{Guid.NewGuid():N}";

    /// <summary>The members.</summary>
    public IMultiBrowser Users { get; }

    /// <summary>Gives its id.</summary>
    public override string ToString() => Id;
}
