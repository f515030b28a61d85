namespace Fluent.Browser;

/// <summary>What a command waited for did not happen in time.</summary>
/// <param name="message">What went wrong.</param>
/// <param name="innerException">The failure that caused this one.</param>
public class WaitTimeoutException(string message, Exception? innerException = null)
    : BrowserException(message, innerException);
