namespace Fluent.Browser.Drivers;

/// <summary>Takes a picture of a page that may be replaced meanwhile. A browser then fails, or never answers.</summary>
/// <remarks>
/// Chromium pins the screen to a picture's area, and lets go only as it answers. Left so, it sends no input to a
/// cross-site frame that was scrolled to, on any later page. So a caller that had to draw again restores the screen.
/// </remarks>
internal static class Redrawing
{
    // A picture that is too large is refused in the same words as one of a page that is leaving, so there is a limit.
    private const int MostRefusals = 3;

    /// <summary>How long a new document may come after the failure that it causes, or an answer after it.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(500);

    /// <param name="nextDocument">Ends when the window next has a new document.</param>
    public static async Task<byte[]> AcrossDocumentsAsync(
        Func<CancellationToken, Task<byte[]>> draw,
        Func<CancellationToken, Task> nextDocument,
        CancellationToken cancellationToken
    )
    {
        var refusals = 0;
        while (true)
        {
            using var attempt = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
            try
            {
                var replaced = nextDocument(attempt.Token);
                var drawing = draw(attempt.Token);
                drawing.IgnoreFailure();
                await Task.WhenAny(drawing, replaced).ConfigureAwait(false);
                var other = drawing.IsFaulted ? replaced : drawing;
                await other.WaitAsync(Patience, cancellationToken).IgnoringFailure();
                cancellationToken.ThrowIfCancellationRequested();
                var wasInterrupted = replaced.IsCompletedSuccessfully || IsBetweenDocuments(drawing.Exception);
                refusals += IsRefusal(drawing.Exception) ? 1 : 0;
                var mayBeLeaving = IsRefusal(drawing.Exception) && refusals <= MostRefusals;
                if (drawing.IsCompletedSuccessfully || !(wasInterrupted || mayBeLeaving))
                {
                    return await drawing.ConfigureAwait(false);
                }
            }
            finally
            {
                await attempt.CancelAsync().ConfigureAwait(false);
            }
        }
    }

    private static bool IsRefusal(Exception? error) =>
        error?.Message.Contains("Unable to capture screenshot", StringComparison.Ordinal) == true;

    private static bool IsBetweenDocuments(Exception? error) =>
        error?.Message.Contains("Not attached to an active page", StringComparison.Ordinal) == true;
}
