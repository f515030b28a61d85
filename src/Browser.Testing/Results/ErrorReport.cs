namespace Fluent.Browser.Testing;

/// <summary>An exception as text, with secrets masked.</summary>
public sealed class ErrorReport
{
    internal ErrorReport(Exception error)
    {
        Type = error.GetType().FullName ?? error.GetType().Name;
        Message = ReportText.Clean(error.Message);
        Stack = ReportText.Clean(error.InnerException is { } cause ? $"{error.StackTrace}\nCaused by {cause}".TrimStart('\n') : error.StackTrace ?? "");
    }

    /// <summary>The full name of the exception's type.</summary>
    public string Type { get; }

    /// <summary>Its message.</summary>
    public string Message { get; }

    /// <summary>Its stack trace, and then its causes.</summary>
    public string Stack { get; }

    /// <summary>Gives the type, the message and the stack.</summary>
    public override string ToString() => $"{Type}: {Message}\n{Stack}".TrimEnd();
}
