namespace Fluent.Browser;

/// <summary>A command is about to run its before hooks.</summary>
public sealed class CommandStarted : ICommandEvent
{
    internal CommandStarted(CommandCall call) => Call = call;

    /// <summary>The command.</summary>
    public CommandCall Call { get; }
}

/// <summary>A command and its after hooks have ended.</summary>
public sealed class CommandEnded : ICommandEvent
{
    internal CommandEnded(CommandCall call, CommandOutcome outcome)
    {
        Call = call;
        Outcome = outcome;
    }

    /// <summary>The same object that <see cref="CommandStarted"/> carried.</summary>
    public CommandCall Call { get; }

    /// <summary>How it ended.</summary>
    public CommandOutcome Outcome { get; }
}
