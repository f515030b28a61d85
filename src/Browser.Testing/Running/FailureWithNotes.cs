namespace Fluent.Browser.Testing;

/// <summary>
/// Stands in for a failure before a framework that shows only exceptions. It has the notes in its message, the user's
/// frames for a stack, and no inner exception, whose frames would be shown again.
/// </summary>
internal sealed class FailureWithNotes(Exception failure, string notes)
    : Exception(ReportText.Clean($"{failure.GetType().Name}: {failure.Message.TrimEnd()}\n\n{notes}"))
{
    public Exception Failure => failure;

    public override string StackTrace { get; } = ReportText.Clean(StackText.Of(failure));

    /// <summary>The failure itself, if there is nothing to add.</summary>
    public static Exception Of(Exception failure, string? notes) =>
        notes is null ? failure : new FailureWithNotes(failure, notes);
}
