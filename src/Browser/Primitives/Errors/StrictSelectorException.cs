namespace Fluent.Browser;

/// <summary>
/// In strict mode, a <c>Find</c> matched several elements. The message lists them, each with a chain that finds it
/// alone.
/// </summary>
/// <param name="message">What went wrong.</param>
public sealed class StrictSelectorException(string message) : BrowserException(message);
