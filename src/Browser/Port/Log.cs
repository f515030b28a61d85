using Microsoft.Extensions.Logging;

namespace Fluent.Browser.Port;

/// <summary>The core's log messages. A session's logger masks its secrets.</summary>
internal static partial class Log
{
    [LoggerMessage(1, LogLevel.Information, "Session {SessionId} started: {Browser} over {Protocol}")]
    public static partial void SessionStarted(
        this ILogger logger,
        string sessionId,
        Capabilities browser,
        AutomationProtocol protocol
    );

    [LoggerMessage(2, LogLevel.Information, "Session {SessionId} ended: {Reason}")]
    public static partial void SessionEnded(this ILogger logger, string sessionId, string reason);

    [LoggerMessage(5, LogLevel.Warning, "A hook or an event handler failed: {Error}")]
    public static partial void HookFailed(this ILogger logger, string error);

    [LoggerMessage(6, LogLevel.Trace, "Sending {Command} {Body}")]
    public static partial void Sending(this ILogger logger, string command, string body);

    [LoggerMessage(7, LogLevel.Debug, "Starting {Program}")]
    public static partial void StartingProgram(this ILogger logger, string program);

    [LoggerMessage(8, LogLevel.Warning, "The capability {Capability} is not applied: {Reason}")]
    public static partial void CapabilityIgnored(this ILogger logger, string capability, string reason);

    [LoggerMessage(9, LogLevel.Warning, "{Browser} cannot {What}, since it does not have {Missing}")]
    public static partial void BrowserTooOld(this ILogger logger, Capabilities browser, string what, string missing);

    [LoggerMessage(21, LogLevel.Warning, "The browser's event {Event} could not be read, and is left out: {Error}")]
    public static partial void EventUnreadable(this ILogger logger, string @event, string error);

    [LoggerMessage(22, LogLevel.Warning, "The state file {Path} has IndexedDB data, which is not loaded")]
    public static partial void IndexedDbNotLoaded(this ILogger logger, string path);

    [LoggerMessage(23, LogLevel.Warning, "Left out of {Path}: {What}")]
    public static partial void LeftOutOf(this ILogger logger, string path, string what);

    [LoggerMessage(24, LogLevel.Warning, "{Path} has no response to {Request}, so that request fails")]
    public static partial void NotRecorded(this ILogger logger, string path, string request);

    [LoggerMessage(25, LogLevel.Warning, "The browser refused the cookie {Cookie}, which an HTTP client got: {Reason}")]
    public static partial void CookieRefused(this ILogger logger, BrowserCookie cookie, string reason);

    [LoggerMessage(
        20,
        LogLevel.Warning,
        "Offline fails new requests only: open WebSockets, streams and WebRTC calls stay. "
            + "Set RemoteOptions.CutConnectionsWhenOffline to cut them too"
    )]
    public static partial void ConnectionsStayOpen(this ILogger logger);

    [LoggerMessage(
        30,
        LogLevel.Warning,
        "Offline does not cut this page's WebRTC connections, so their media and data still flow. "
            + "Only a Chromium session over DevTools can cut them"
    )]
    public static partial void CallsStayOpen(this ILogger logger);
}
