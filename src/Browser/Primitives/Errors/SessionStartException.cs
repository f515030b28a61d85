namespace Fluent.Browser;

/// <summary>
/// A session could not be started. The message says where the browser was looked for, or what it last wrote.
/// </summary>
/// <param name="message">What went wrong.</param>
/// <param name="innerException">The failure that caused this one.</param>
public sealed class SessionStartException(string message, Exception? innerException = null)
    : BrowserException(message, innerException);
