namespace Fluent.Browser.Exploration;

/// <summary>A broken promise.</summary>
/// <param name="Name">Of the observation, the check or the action, for the names of files.</param>
/// <param name="Broke">Such as <c>"messages" broke NoDuplicates</c>.</param>
/// <param name="Evidence">Completes that, after a colon.</param>
internal sealed record Violation(string Name, string Broke, string Evidence)
{
    /// <summary>What another run must have too, to count as the same failure.</summary>
    public string Identity
    {
        get => field ?? Broke;
        init;
    }

    /// <summary>The tokens that show it, whose steps a shorter plan most likely needs.</summary>
    public IReadOnlyList<string> Tokens { get; init; } = [];

    /// <summary>Whether it is of a kind that a late message could still mend.</summary>
    public bool MayPass { get; init; }

    public Guarantees Guarantee { get; init; }

    public override string ToString() => $"{Broke}: {Evidence}";
}
