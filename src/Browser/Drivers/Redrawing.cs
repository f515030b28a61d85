namespace Fluent.Browser.Drivers;

/// <summary>Takes a picture of a page that may be replaced meanwhile. A browser then fails, or never answers.</summary>
internal static class Redrawing
{
    /// <summary>How long a new document may come after the failure that it causes, or an answer after it.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(500);

    /// <param name="nextDocument">Ends when the window next has a new document.</param>
    public static async Task<byte[]> AcrossDocumentsAsync(
        Func<CancellationToken, Task<byte[]>> draw,
        Func<CancellationToken, Task> nextDocument,
        CancellationToken cancellationToken
    )
    {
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
                if (drawing.IsCompletedSuccessfully || !wasInterrupted)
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

    private static bool IsBetweenDocuments(Exception? error) =>
        error?.Message.Contains("Not attached to an active page", StringComparison.Ordinal) == true;
}
