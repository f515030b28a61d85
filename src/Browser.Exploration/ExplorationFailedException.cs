namespace Fluent.Browser.Exploration;

/// <summary>A run broke a promise, or a search tested nothing. The message has the evidence and the steps.</summary>
/// <param name="message">What went wrong.</param>
public sealed class ExplorationFailedException(string message) : BrowserException(message)
{
    /// <summary>What the plans were made from.</summary>
    public int Seed { get; internal init; }

    /// <summary>The shrunk plan: a line for each action, and for each start or healing of a fault.</summary>
    public IReadOnlyList<string> Steps { get; internal init; } = [];

    /// <summary>The file to commit, and to give <see cref="Explorer.ReplayAsync"/>.</summary>
    public string PlanPath { get; internal init; } = "";

    /// <summary>The trace of a run of that plan which failed.</summary>
    public string TracePath { get; internal init; } = "";
}
