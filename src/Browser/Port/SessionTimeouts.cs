namespace Fluent.Browser.Port;

/// <summary>A session's current time-outs. Commands enforce them, so a driver need only not give up sooner.</summary>
internal sealed class SessionTimeouts
{
    public required TimeSpan Wait { get; set; }

    public TimeSpan PageLoad { get; set; } = TimeSpan.FromSeconds(30);

    public TimeSpan Script { get; set; } = TimeSpan.FromSeconds(30);
}
