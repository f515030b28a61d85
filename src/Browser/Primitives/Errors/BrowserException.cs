namespace Fluent.Browser;

/// <summary>The base of every failure that this library reports. One cause gives one type on every back end.</summary>
/// <param name="message">What went wrong.</param>
/// <param name="innerException">The failure that caused this one.</param>
public class BrowserException(string message, Exception? innerException = null) : Exception(message, innerException)
{
    /// <inheritdoc/>
    public override string Message => MaskedMessage ?? base.Message;

    internal string? MaskedMessage { get; set; }
}
