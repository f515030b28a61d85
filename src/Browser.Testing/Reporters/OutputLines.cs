namespace Fluent.Browser.Testing;

/// <summary>An attempt's output as lines of text.</summary>
internal static class OutputLines
{
    public static IEnumerable<string> Of(AttemptReport attempt) => attempt.Output.Select(LineOf).OfType<string>();

    /// <summary>For a report that does not list hooks apart.</summary>
    public static IEnumerable<string> WithHooks(AttemptReport attempt) =>
        EventsWithHooks(attempt).Select(LineOf).OfType<string>();

    public static IEnumerable<OutputEvent> EventsWithHooks(AttemptReport attempt) =>
        attempt.WithHooks.SelectMany(part => part.Output).OrderBy(output => output.Time);

    public static string? LineOf(OutputEvent output) =>
        output switch
        {
            TestCommandStarted { Command: var command } =>
                $"{new string(' ', 2 * DepthOf(command))}{command}{EndingOf(command)}",
            LogWritten log => $"{log.Level}: {log.Message}",
            CustomEvent custom => $"{custom.Name}: {custom.Data.GetRawText()}",
            ErrorRaised raised => $"{raised.Source} failed: {raised.Error.Message}",
            _ => null,
        };

    private static string EndingOf(CommandReport command) =>
        command switch
        {
            { Error: not null } => " failed",
            { Result: { } result } => $" gave {result}",
            _ => "",
        };

    private static int DepthOf(CommandReport command) => command.Parent is null ? 0 : DepthOf(command.Parent) + 1;
}
