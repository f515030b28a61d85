namespace Fluent.Browser.Testing;

/// <summary>The settings cannot be used. The message names the file or the variable, and the key.</summary>
public sealed class SettingsException : BrowserException
{
    internal SettingsException(string message, Exception? innerException = null)
        : base(message, innerException) { }
}
