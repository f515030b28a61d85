namespace Fluent.Browser.Starting;

/// <summary>
/// The capabilities that the client applies itself, since time-outs and dialogs are its job on every back end.
/// </summary>
internal static class ClientCapabilities
{
    /// <exception cref="SessionStartException">One is malformed.</exception>
    public static void Apply(Capabilities capabilities, DriverHost host)
    {
        host.Timeouts.PageLoad = TimeoutOf(capabilities, "pageLoad") ?? host.Timeouts.PageLoad;
        host.Timeouts.Script = TimeoutOf(capabilities, "script") ?? host.Timeouts.Script;
        host.AcceptsDialogs = capabilities["unhandledPromptBehavior"]?.ToString() == "accept";
        new CapabilityReview(capabilities, host.Logger).CheckClientSide();
    }

    private static TimeSpan? TimeoutOf(Capabilities capabilities, string name)
    {
        if (
            capabilities["timeouts"] is not { ValueKind: JsonValueKind.Object } timeouts
            || !timeouts.TryGetProperty(name, out var value)
        )
        {
            return null;
        }

        return value.ValueKind switch
        {
            JsonValueKind.Null => Timeout.InfiniteTimeSpan,
            JsonValueKind.Number when value.GetDouble() >= 0 => TimeSpan.FromMilliseconds(
                Math.Min(value.GetDouble(), int.MaxValue)
            ),
            _ => throw new SessionStartException(
                $"The capability timeouts.{name} must be a number of milliseconds, or null for no limit."
            ),
        };
    }
}
