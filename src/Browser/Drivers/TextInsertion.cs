namespace Fluent.Browser.Drivers;

/// <summary>Has the page script put text where the focus is, for a protocol that has only keys.</summary>
internal static class TextInsertion
{
    public static Task InsertAsync(IFrame frame, string text, CancellationToken cancellationToken) =>
        frame.RunWhereFocusedAsync(new Operation.InsertText(text), cancellationToken);
}
