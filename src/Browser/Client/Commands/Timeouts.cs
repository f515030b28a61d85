namespace Fluent.Browser;

/// <summary>Changes to a session's time-outs. What is left null stays as it is.</summary>
public sealed record Timeouts
{
    /// <summary>How long commands wait for an element. It starts as <see cref="RemoteOptions.WaitTimeout"/>.</summary>
    public TimeSpan? Wait
    {
        get;
        init => field = value is { } time ? Deadline.Checked(time, nameof(Wait)) : null;
    }

    /// <summary>How long a navigation may take to load. It starts as 30 seconds.</summary>
    public TimeSpan? PageLoad
    {
        get;
        init => field = value is { } time ? Deadline.Checked(time, nameof(PageLoad)) : null;
    }

    /// <summary>How long a script may run. It starts as 30 seconds.</summary>
    public TimeSpan? Script
    {
        get;
        init => field = value is { } time ? Deadline.Checked(time, nameof(Script)) : null;
    }
}
