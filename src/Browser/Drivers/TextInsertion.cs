namespace Fluent.Browser.Drivers;

/// <summary>Has the page script put text where the focus is, for a protocol that has only keys.</summary>
internal static class TextInsertion
{
    public static async Task InsertAsync(IFrame frame, string text, CancellationToken cancellationToken)
    {
        var request = $$$"""{"operation":"insertText","wait":0,"explain":false,"links":[],"options":{"text":{{{Json.Quote(text)}}}}}""";
        while (Json.Parse(await frame.AskAsync(request, cancellationToken).ConfigureAwait(false)).TextOrNull("value") is { } focusedFrame)
        {
            frame = await frame.EnterAsync(focusedFrame, cancellationToken).ConfigureAwait(false);
        }
    }
}
