namespace Fluent.Browser;

/// <summary>A selector is not valid. It is thrown without a wait.</summary>
/// <param name="message">What went wrong.</param>
/// <param name="innerException">The failure that caused this one.</param>
public sealed class SelectorSyntaxException(string message, Exception? innerException = null)
    : BrowserException(message, innerException);
