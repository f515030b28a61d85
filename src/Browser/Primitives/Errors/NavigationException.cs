namespace Fluent.Browser;

/// <summary>A page could not be fetched, or did not load in time. An HTTP error status is no failure.</summary>
/// <param name="message">What went wrong.</param>
/// <param name="innerException">The failure that caused this one.</param>
public sealed class NavigationException(string message, Exception? innerException = null)
    : BrowserException(message, innerException);
