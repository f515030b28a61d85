namespace Fluent.Browser;

/// <summary>The browser or server refused a request, or answered in a way that makes no sense.</summary>
/// <param name="error">The W3C WebDriver error code.</param>
/// <param name="message">What went wrong.</param>
/// <param name="innerException">The failure that caused this one.</param>
public sealed class ProtocolException(string error, string message, Exception? innerException = null)
    : BrowserException(message, innerException)
{
    internal const string UnknownError = "unknown error";
    internal const string Timeout = "timeout";
    internal const string NoSuchWindow = "no such window";

    /// <summary>The W3C WebDriver error code, such as <c>no such window</c>, whichever protocol is in use.</summary>
    public string Error { get; } = error;

    /// <summary>The command that failed, if the fault may pass and sending it again is safe.</summary>
    internal string? RepeatableCommand { get; init; }

    internal static ProtocolException WindowClosed() =>
        new(NoSuchWindow, "The window is closed. Use SwitchWindowAsync to go on in another.");
}
