using System.Diagnostics;

namespace Fluent.Browser.Mobile.Optimizer;

/// <summary>Finds the user's line that called a command.</summary>
internal static class CallingLine
{
    /// <returns>Its file and line, or null where no code with symbols is on the stack.</returns>
    public static string? Find() =>
        new StackTrace(fNeedFileInfo: true).GetFrames().FirstOrDefault(IsUsers) is { } frame
            ? $"{frame.GetFileName()}:{frame.GetFileLineNumber()}"
            : null;

    private static bool IsUsers(StackFrame frame) =>
        frame.GetFileName() is not null
        && frame.GetMethod()?.Module.Assembly.GetName().Name?.StartsWith("Fluent.Browser", StringComparison.Ordinal)
            == false;
}
