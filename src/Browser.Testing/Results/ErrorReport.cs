namespace Fluent.Browser.Testing;

/// <summary>An exception as text, with secrets masked.</summary>
public sealed class ErrorReport
{
    internal ErrorReport(Exception error)
    {
        Type = error.GetType().FullName ?? error.GetType().Name;
        Message = ReportText.Clean(error.Message);
        Stack = ReportText.Clean(StackText.Of(error));
    }

    internal ErrorReport(string type, string message, string stack) => (Type, Message, Stack) = (type, message, stack);

    /// <summary>The full name of the exception's type.</summary>
    public string Type { get; }

    /// <summary>Its message.</summary>
    public string Message { get; }

    /// <summary>The user's frames of its stack trace, and then its causes.</summary>
    public string Stack { get; }

    /// <summary>Gives the type, the message and the stack.</summary>
    public override string ToString() => $"{Type}: {Message}\n{Stack}".TrimEnd();
}
