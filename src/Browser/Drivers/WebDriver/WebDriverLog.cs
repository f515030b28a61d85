using Microsoft.Extensions.Logging;

namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>The log messages about WebDriver servers. Callers mask secrets first.</summary>
internal static partial class WebDriverLog
{
    [LoggerMessage(100, LogLevel.Warning, "Retrying in {Milliseconds:0} ms. {Error}")]
    public static partial void Retrying(this ILogger logger, double milliseconds, string error);

    [LoggerMessage(101, LogLevel.Warning, "The WebDriver command {Command} is deprecated.{Advice}")]
    public static partial void Deprecated(this ILogger logger, string command, string advice);

    [LoggerMessage(
        102,
        LogLevel.Warning,
        "The session goes on without one of the server's sockets. With none, it runs over HTTP alone, "
            + "without page events. {Error}"
    )]
    public static partial void SocketUnreachable(this ILogger logger, string error);

    [LoggerMessage(
        103,
        LogLevel.Warning,
        "Session {SessionId} could not be deleted, and may stay on the server until that times it out. {Error}"
    )]
    public static partial void NotDeleted(this ILogger logger, string sessionId, string error);
}
