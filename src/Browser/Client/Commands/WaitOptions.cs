namespace Fluent.Browser;

/// <summary>How a wait behaves.</summary>
public sealed record WaitOptions
{
    /// <summary>How long to wait, in place of the element's or the session's time-out.</summary>
    public TimeSpan? Timeout
    {
        get;
        init => field = value is { } time ? Deadline.Checked(time, nameof(Timeout)) : null;
    }

    /// <summary>
    /// Whether to wait for the opposite. A missing element is neither displayed, enabled, clickable nor stable.
    /// </summary>
    public bool Reverse { get; init; }

    /// <summary>What the error starts with when the time runs out.</summary>
    public string? Message { get; init; }
}
