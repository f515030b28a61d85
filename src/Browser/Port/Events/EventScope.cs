namespace Fluent.Browser.Port;

/// <summary>
/// What the current async flow keeps quiet about. A change lasts until the async method that made it returns,
/// so concurrent commands never see each other's scope.
/// </summary>
/// <param name="IsSilent">Commands called here run without hooks and command events.</param>
/// <param name="IsProtocolSilent">Messages sent here raise no protocol events.</param>
/// <param name="HoldsSecret">The running command was given a secret, so its messages are masked whole.</param>
internal sealed record EventScope(bool IsSilent, bool IsProtocolSilent, bool HoldsSecret)
{
    private static readonly EventScope Outside = new(false, false, false);
    private static readonly AsyncLocal<EventScope?> Ambient = new();

    [ThreadStatic]
    private static int t_deferrals;

    /// <summary>
    /// Whether this thread holds something that other sessions need, so that no handler may run on it.
    /// </summary>
    public static bool DefersHandlers => t_deferrals > 0;

    public static EventScope Current => Ambient.Value ?? Outside;

    public static void EnterCommand(bool holdsSecret)
    {
        if (Current.HoldsSecret != holdsSecret)
        {
            Ambient.Value = Current with { HoldsSecret = holdsSecret };
        }
    }

    public static void Silence() => Ambient.Value = Current with { IsSilent = true };

    public static void SilenceProtocol() => Ambient.Value = Current with { IsSilent = true, IsProtocolSilent = true };

    /// <summary>Has protocol events queued, and not raised on this thread, until the result is disposed.</summary>
    public static Deferral DeferHandlers()
    {
        t_deferrals++;
        return default;
    }

    /// <summary>It cannot live across an await, which could change the thread.</summary>
    public readonly ref struct Deferral : IDisposable
    {
        public void Dispose() => t_deferrals--;
    }
}

/// <summary>
/// Marks an event that commands raise. A command that its handler calls must not raise it again, without end.
/// </summary>
internal interface ICommandEvent;

/// <summary>Marks an event of an internal type, which a user who listens for every object must not get.</summary>
internal interface IInsideEvent;
