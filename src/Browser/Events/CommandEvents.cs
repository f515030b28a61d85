namespace Fluent.Browser;

/// <summary>A command is about to run its before hooks.</summary>
public sealed class CommandStarted
{
    internal CommandStarted(CommandCall call) => Call = call;

    /// <summary>The command.</summary>
    public CommandCall Call { get; }
}

/// <summary>A command and its after hooks have ended.</summary>
public sealed class CommandEnded
{
    internal CommandEnded(CommandCall call, CommandOutcome outcome) => (Call, Outcome) = (call, outcome);

    /// <summary>The same object that <see cref="CommandStarted"/> carried.</summary>
    public CommandCall Call { get; }

    /// <summary>How it ended.</summary>
    public CommandOutcome Outcome { get; }
}

/// <summary>A hook, an event handler or a mock's handler threw. The command that it watched goes on.</summary>
public sealed class HookFailed
{
    internal HookFailed(Exception error) => Error = error;

    /// <summary>What it threw.</summary>
    public Exception Error { get; }
}
