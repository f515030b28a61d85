namespace Fluent.Browser.Tool;

/// <summary>Where a document is: its window, and the links that lead into it from the top.</summary>
internal sealed record DocumentPlace(string Window, Query Frames);

/// <summary>
/// Finds a document that has reported an event. It cannot say where it is: its parent may be another site's.
/// </summary>
internal static class DocumentFinder
{
    private const string ReadToken = "window[Symbol.for('fluent-browser.recorder')] ?? ''";
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);
    private static readonly Link[] Frames = [new SelectorLink(SelectorKind.Css, "iframe, frame") { All = true }];

    /// <returns>Null if it has gone.</returns>
    public static async Task<DocumentPlace?> FindAsync(Session session, string token, bool isTop)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(session.Lifetime.Closed);
        limit.CancelAfter(Patience);
        try
        {
            // At once, since a window that is loading answers only when it has loaded.
            var windows = await session.Driver.GetWindowsAsync(limit.Token);
            await foreach (var search in Task.WhenEach(windows.Select(SearchWindowAsync).ToList()))
            {
                if (await search is { } place)
                {
                    return place;
                }
            }
        }
        catch (Exception error) when (error is BrowserException or OperationCanceledException)
        {
            // The session has ended, or its page is stuck.
        }

        return null;

        async Task<DocumentPlace?> SearchWindowAsync(IWindow window) =>
            await SearchAsync(() => Task.FromResult(window.Top)) is { } frames
                ? new(await window.GetHandleAsync(CancellationToken.None), frames)
                : null;

        async Task<Query?> SearchAsync(Func<Task<IFrame>> enter)
        {
            try
            {
                var frame = await enter();
                if (await frame.EvaluateAsync(ReadToken, limit.Token) == token)
                {
                    return Query.Root;
                }

                return isTop ? null : await SearchChildrenAsync(frame);
            }
            catch (Exception error)
                when (error is BrowserException or OperationCanceledException or ObjectDisposedException)
            {
                return null;
            }
        }

        async Task<Query?> SearchChildrenAsync(IFrame frame)
        {
            var reply = await frame.AskAsync(new PageRequest(new Operation.ReadAll(Reading.Node), Frames), limit.Token);
            foreach (var node in reply.Find("value")?.EnumerateArray().Select(id => id.GetString()!) ?? [])
            {
                if (await SearchAsync(() => frame.EnterAsync(node, limit.Token)) is { } inner)
                {
                    var reading = new Reading(Reader.BestChain, session.Options.TestIdAttribute);
                    var (chain, obstacle) = await new Hop(frame, node).AskAsync(
                        new Operation.Read(reading),
                        limit.Token
                    );
                    return obstacle is null
                        ? new Query([.. ChainParser.Parse(chain.GetString()!).Links, Link.Frame, .. inner.Links])
                        : null;
                }
            }

            return null;
        }
    }
}
