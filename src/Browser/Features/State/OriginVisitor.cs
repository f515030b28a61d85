namespace Fluent.Browser.Features;

/// <summary>
/// Gets a window onto an origin, which is the only way to reach its storage, and leaves the session's own windows as
/// they are.
/// </summary>
internal static class OriginVisitor
{
    // Where requests cannot be mocked this reaches the server, so it is what servers are asked for anyway. Playwright
    // aborts /favicon.ico.
    private const string QuietPath = "/robots.txt";

    /// <summary>The session's windows, by the origin that each shows.</summary>
    public static async Task<Dictionary<string, IWindow>> OpenOriginsAsync(
        Session session,
        CancellationToken cancellationToken
    )
    {
        var open = new Dictionary<string, IWindow>();
        var windows = await session.Driver.GetWindowsAsync(cancellationToken).ConfigureAwait(false);

        // The current one first, since each has a session storage of its own.
        foreach (var window in windows.OrderBy(window => window != session.Window))
        {
            if (await OriginOfAsync(session, window, cancellationToken).ConfigureAwait(false) is { } origin)
            {
                open.TryAdd(origin, window);
            }
        }

        return open;
    }

    /// <param name="mustReach">
    /// Whether an origin that only redirects elsewhere is a failure, and not merely one with no storage.
    /// </param>
    public static async Task VisitAsync(
        Session session,
        IEnumerable<string> origins,
        bool mustReach,
        Func<string, IWindow, Task> visit,
        CancellationToken cancellationToken
    )
    {
        var open = await OpenOriginsAsync(session, cancellationToken).ConfigureAwait(false);
        IWindow? spare = null;
        try
        {
            foreach (var origin in origins)
            {
                if (!open.TryGetValue(origin, out var window))
                {
                    window = spare ??= await PageLoads
                        .OpenWindowAsync(session, cancellationToken)
                        .ConfigureAwait(false);
                    if (!await LoadAsync(session, window, origin, cancellationToken).ConfigureAwait(false))
                    {
                        if (mustReach)
                        {
                            throw Unreachable(origin);
                        }

                        continue;
                    }
                }

                await visit(origin, window).ConfigureAwait(false);
            }
        }
        finally
        {
            await (spare?.CloseAsync(session.Lifetime.Closed) ?? Task.CompletedTask).IgnoringFailure();
        }
    }

    /// <summary>Takes a window to an empty page of an origin.</summary>
    public static async Task GoToAsync(
        Session session,
        IWindow window,
        string origin,
        CancellationToken cancellationToken
    )
    {
        if (!await LoadAsync(session, window, origin, cancellationToken).ConfigureAwait(false))
        {
            throw Unreachable(origin);
        }
    }

    private static NavigationException Unreachable(string origin) =>
        new($"The storage of {origin} cannot be reached, because opening it leads to no page of that origin.");

    private static async Task<string?> OriginOfAsync(
        Session session,
        IWindow window,
        CancellationToken cancellationToken
    ) =>
        Origins.Of(
            (
                await session.Queries.ReadPageAsync(window, PageFact.Url, cancellationToken).ConfigureAwait(false)
            ).GetString()!
        );

    private static async Task<bool> LoadAsync(
        Session session,
        IWindow window,
        string origin,
        CancellationToken cancellationToken
    )
    {
        var blank = session.Driver.Feature<INetworkInterception>() is null
            ? null
            : await RequestRouter.Of(session).AddMockAsync(origin + QuietPath, cancellationToken).ConfigureAwait(false);
        try
        {
            blank?.Respond(MockResponse.Text("<!doctype html>", "text/html"));

            // An empty 404 shows the browser's own page, which has no storage.
            foreach (var url in new[] { origin + QuietPath, $"{origin}/" })
            {
                await PageLoads
                    .WithinTimeoutAsync(
                        session,
                        $"Opening {origin} for its storage",
                        token => window.NavigateAsync(url, token),
                        cancellationToken
                    )
                    .ConfigureAwait(false);
                if (await OriginOfAsync(session, window, cancellationToken).ConfigureAwait(false) == origin)
                {
                    return true;
                }
            }

            return false;
        }
        finally
        {
            await blank.DisposeIfAnyAsync().ConfigureAwait(false);
        }
    }
}
