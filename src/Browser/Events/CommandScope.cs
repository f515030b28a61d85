namespace Fluent.Browser.Events;

/// <summary>
/// What the current async flow is inside. A change lasts until the async method that made it returns,
/// so concurrent commands never see each other's scope.
/// </summary>
/// <param name="Call">The command that is running.</param>
/// <param name="IsSilent">Commands called here run without hooks and command events.</param>
/// <param name="IsProtocolSilent">Messages sent here raise no protocol events.</param>
internal sealed record CommandScope(CommandCall? Call, bool IsSilent, bool IsProtocolSilent)
{
    private static readonly CommandScope Outside = new(null, false, false);
    private static readonly AsyncLocal<CommandScope?> Ambient = new();

    public static CommandScope Current => Ambient.Value ?? Outside;

    public static void Enter(CommandCall call) => Ambient.Value = Current with { Call = call };

    public static void Silence() => Ambient.Value = Current with { IsSilent = true };

    public static void SilenceProtocol() => Ambient.Value = Current with { IsSilent = true, IsProtocolSilent = true };
}
