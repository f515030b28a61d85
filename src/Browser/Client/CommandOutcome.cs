namespace Fluent.Browser;

/// <summary>How a command ended.</summary>
public sealed class CommandOutcome
{
    internal CommandOutcome(object? result, Exception? error, TimeSpan duration)
    {
        Result = result;
        Error = error;
        Duration = duration;
    }

    /// <summary>What it returned, with secrets masked. Null when it failed or returns nothing.</summary>
    public object? Result { get; }

    /// <summary>What it threw, or null.</summary>
    public Exception? Error { get; }

    /// <summary>How long it took, with its overwrites and without its hooks.</summary>
    public TimeSpan Duration { get; }
}
