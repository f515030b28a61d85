using Nito.AsyncEx;

namespace Fluent.Browser.Features;

/// <summary>A trusted paste: a copy that the page does not see fills the clipboard, and real keys paste it.</summary>
internal static class Pasting
{
    // Sessions in one browser share its clipboard, and browsers with windows share the system's.
    private static readonly AsyncLock SharedClipboard = new();

    public static async Task PasteAsync(Session session, string text, string? html, CancellationToken cancellationToken)
    {
        using var clipboard = session.Options.IsolateClipboard
            ? null
            : await SharedClipboard.LockAsync(cancellationToken).ConfigureAwait(false);
        var window = session.Window;
        await session.Actions.InTurnAsync(CopyAndPasteAsync, cancellationToken).ConfigureAwait(false);

        async Task CopyAndPasteAsync()
        {
            var hasCopied = false;
            try
            {
                await AskAsync(new Operation.OfferCopy(text, html), cancellationToken).ConfigureAwait(false);
                await PressAsync("ControlOrMeta+C").ConfigureAwait(false);
            }
            finally
            {
                // Even after a cancellation, or the page would never hear another key.
                var finish = await AskAsync(new Operation.FinishCopy(), session.Lifetime.Closed).ConfigureAwait(false);
                hasCopied = finish.ValueKind == JsonValueKind.True;
            }

            if (!hasCopied)
            {
                throw new BrowserException(
                    "Nothing was pasted, since the browser did not let the clipboard be filled."
                );
            }

            await PressAsync("ControlOrMeta+V").ConfigureAwait(false);
        }

        Task PressAsync(string keys) => session.Actions.SendNowAsync(window, Keyboard.Chord(keys), cancellationToken);

        Task<JsonElement> AskAsync(Operation operation, CancellationToken token) =>
            new Attempt(Query.Root, Place.TopOf(window), new Deadline(session.Timeouts.Wait)).LimitAsync(
                limited => window.Top.RunWhereFocusedAsync(operation, limited),
                token
            );
    }
}
