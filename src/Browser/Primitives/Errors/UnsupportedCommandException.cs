namespace Fluent.Browser;

/// <summary>The command does not exist, or this back end cannot do it. The message says what would work.</summary>
/// <param name="message">What went wrong.</param>
/// <param name="innerException">The failure that caused this one.</param>
public sealed class UnsupportedCommandException(string message, Exception? innerException = null)
    : BrowserException(message, innerException);
