namespace Fluent.Browser;

/// <summary>The element exists, but a person could not do this to it. The message says why.</summary>
/// <param name="message">What went wrong.</param>
/// <param name="innerException">The failure that caused this one.</param>
public sealed class ElementNotActionableException(string message, Exception? innerException = null)
    : WaitTimeoutException(message, innerException);
