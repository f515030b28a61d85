namespace Fluent.Browser;

/// <summary>A script did not compile, threw, or returned what cannot leave the page.</summary>
/// <param name="message">What went wrong.</param>
/// <param name="innerException">The failure that caused this one.</param>
public sealed class ScriptException(string message, Exception? innerException = null)
    : BrowserException(message, innerException);
