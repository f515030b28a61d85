namespace Fluent.Browser;

/// <summary>A link of the chain found nothing. The message says which, and what nearly matched.</summary>
/// <param name="message">What went wrong.</param>
/// <param name="innerException">The failure that caused this one.</param>
public sealed class ElementNotFoundException(string message, Exception? innerException = null)
    : WaitTimeoutException(message, innerException);
