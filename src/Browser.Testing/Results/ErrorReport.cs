namespace Fluent.Browser.Testing;

/// <summary>An exception as text, with secrets masked.</summary>
public sealed class ErrorReport
{
    internal ErrorReport(Exception error)
    {
        Type = error.GetType().FullName ?? error.GetType().Name;
        Message = ReportText.Clean(error.Message);
        var cause = error.InnerException is { } inner ? $"\nCaused by {inner}" : "";
        Stack = ReportText.Clean($"{WithoutOwnFrames(error.StackTrace ?? "")}{cause}".TrimStart('\n'));
    }

    /// <summary>The full name of the exception's type.</summary>
    public string Type { get; }

    /// <summary>Its message.</summary>
    public string Message { get; }

    /// <summary>Its stack trace, and then its causes.</summary>
    public string Stack { get; }

    /// <summary>Gives the type, the message and the stack.</summary>
    public override string ToString() => $"{Type}: {Message}\n{Stack}".TrimEnd();

    /// <summary>This library's frames would bury the test's. They stay where there are no others.</summary>
    private static string WithoutOwnFrames(string stack) =>
        stack
            .Split('\n')
            .Where(line => line.StartsWith(' ') && !line.Contains(" Fluent.Browser.", StringComparison.Ordinal))
            .ToList()
            is [_, ..] others
            ? string.Join('\n', others)
            : stack;
}
