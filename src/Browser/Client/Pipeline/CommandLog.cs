using Microsoft.Extensions.Logging;

namespace Fluent.Browser.Client;

/// <summary>The log messages about commands.</summary>
internal static partial class CommandLog
{
    [LoggerMessage(3, LogLevel.Debug, "{Command} took {Milliseconds:0.#} ms")]
    public static partial void CommandSucceeded(this ILogger logger, CommandCall command, double milliseconds);

    [LoggerMessage(4, LogLevel.Information, "{Command} failed after {Milliseconds:0.#} ms: {Error}")]
    public static partial void CommandFailed(
        this ILogger logger,
        CommandCall command,
        double milliseconds,
        string error
    );
}
