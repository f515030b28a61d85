namespace Fluent.Browser.Testing;

/// <summary>Stands in for a failure whose notes a framework can be shown only in an exception's message.</summary>
internal sealed class FailureWithNotes(Exception failure, string notes)
    : Exception($"{failure.GetType().Name}: {failure.Message}\n\n{notes}", failure.InnerException)
{
    public override string? StackTrace => failure.StackTrace;

    /// <summary>The failure itself, if there is nothing to add.</summary>
    public static Exception Of(Exception failure, string? notes) =>
        notes is null ? failure : new FailureWithNotes(failure, notes);
}
