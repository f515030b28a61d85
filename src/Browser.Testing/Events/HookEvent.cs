namespace Fluent.Browser.Testing;

/// <summary>The start or the end of an attempt at a hook.</summary>
public abstract class HookEvent : ReportEvent
{
    private protected HookEvent(AttemptReport attempt) => Attempt = attempt;

    /// <summary>The attempt.</summary>
    public AttemptReport Attempt { get; }

    /// <summary>The hook.</summary>
    public HookReport Hook => (HookReport)Attempt.Owner;
}

/// <summary>An attempt at a hook has started.</summary>
public sealed class HookStarted : HookEvent
{
    internal HookStarted(AttemptReport attempt)
        : base(attempt) { }
}

/// <summary>An attempt at a hook has ended, in any state.</summary>
public sealed class HookEnded : HookEvent
{
    internal HookEnded(AttemptReport attempt)
        : base(attempt) { }
}
