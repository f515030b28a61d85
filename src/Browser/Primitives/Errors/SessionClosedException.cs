namespace Fluent.Browser;

/// <summary>The session was disposed, crashed or lost its connection. The message says which.</summary>
/// <param name="message">What went wrong.</param>
/// <param name="innerException">The failure that caused this one.</param>
public sealed class SessionClosedException(string message, Exception? innerException = null)
    : BrowserException(message, innerException);
