namespace Fluent.Browser;

/// <summary>A hook, an event handler or a mock's handler threw. The command that it watched goes on.</summary>
public sealed class HookFailed : ICommandEvent
{
    internal HookFailed(Exception error) => Error = error;

    /// <summary>What it threw.</summary>
    public Exception Error { get; }

    /// <inheritdoc/>
    public override string ToString() => $"A hook or a handler threw {Error.GetType().Name}: {Error.Message}";
}
