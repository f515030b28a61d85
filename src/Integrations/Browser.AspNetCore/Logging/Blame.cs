namespace Fluent.Browser.AspNetCore;

/// <summary>
/// Whose request the running code comes from. It flows into all that a request starts, which includes a hub's
/// connection and a Blazor circuit.
/// </summary>
internal static class Blame
{
    private static readonly AsyncLocal<RunningTest?> Ambient = new();

    /// <summary>Null in work that no test's request started.</summary>
    public static RunningTest? Test
    {
        get => Ambient.Value;
        set => Ambient.Value = value;
    }
}
