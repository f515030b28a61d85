using System.Collections.Concurrent;

namespace Fluent.Browser.Features;

/// <summary>Runs one of the library's own statements in each document that a session has now, of any origin.</summary>
internal static class EveryFrame
{
    private static readonly Link[] Frames = [new SelectorLink(SelectorKind.Css, "iframe, frame") { All = true }];

    /// <param name="expression">For the page's own world.</param>
    public static Task RunAsync(Session session, string expression, CancellationToken cancellationToken) =>
        EvaluateAsync(session, $"({expression}, '')", cancellationToken);

    /// <param name="expression">For the page's own world. It must give a string.</param>
    /// <returns>What each document gave, in no order.</returns>
    public static async Task<IReadOnlyCollection<string>> EvaluateAsync(
        Session session,
        string expression,
        CancellationToken cancellationToken
    )
    {
        var results = new ConcurrentBag<string>();
        var windows = await session.Driver.GetWindowsAsync(cancellationToken).ConfigureAwait(false);
        await Task.WhenAll(windows.Select(window => RunInAsync(() => Task.FromResult(window.Top))))
            .ConfigureAwait(false);

        return results;

        async Task RunInAsync(Func<Task<IFrame>> enter)
        {
            try
            {
                var frame = await enter().ConfigureAwait(false);
                results.Add(await frame.EvaluateAsync(expression, cancellationToken).ConfigureAwait(false));
                var reply = await frame
                    .AskAsync(new PageRequest(new Operation.ReadAll(Reading.Node), Frames), cancellationToken)
                    .ConfigureAwait(false);
                var nodes = reply.Find("value")?.EnumerateArray() ?? [];
                await Task.WhenAll(
                        nodes.Select(node => RunInAsync(() => frame.EnterAsync(node.GetString()!, cancellationToken)))
                    )
                    .ConfigureAwait(false);
            }
            catch (BrowserException error) when (error.MeansPageIsGone())
            {
                // What it would have changed is gone.
            }
        }
    }
}
