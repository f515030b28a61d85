namespace Fluent.Browser.Testing;

/// <summary>A failure that a framework tells of in words, without the exception.</summary>
internal sealed class FrameworkFailure(string message, string? stackTrace = null) : Exception(message)
{
    public override string? StackTrace => stackTrace;
}
