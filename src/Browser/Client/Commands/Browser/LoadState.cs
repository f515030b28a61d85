namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Adds the cookies and storage from a file that <see cref="SaveStateAsync"/> wrote, or from Playwright's
    /// storage-state file. A page that is open sees them when it next loads.
    /// </summary>
    /// <exception cref="InvalidDataException">
    /// The file is damaged, or from a later version. Nothing has been changed.
    /// </exception>
    /// <example><code>await browser.LoadStateAsync("logged-in.json");</code></example>
    Task LoadStateAsync(string path, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    public static async Task LoadStateAsync(BrowserTarget browser, string path, CancellationToken cancellationToken)
    {
        var session = browser.Session;
        var jar = session.Driver.Cookies;
        var state = await SavedState.ReadAsync(path, cancellationToken).ConfigureAwait(false);
        var cookies = state
            .Cookies.Select(cookie => cookie.ToBrowser())
            .Where(cookie => !(cookie.Expires <= DateTimeOffset.UtcNow))
            .ToList();
        if (state.LacksIndexedDb)
        {
            session.Logger.IndexedDbNotLoaded(path);
        }

        // Playwright's file lists no origin that has only cookies.
        var known = session.Host.VisitedOrigins.All.Append(Origins.Of($"{session.Options.BaseUrl}")).OfType<string>();
        var sites = state
            .Origins.Concat(known.Select(origin => new SavedState.Site(origin, new Dictionary<string, string>())))
            .Where(site =>
                site.LocalStorage.Count > 0
                || site.IndexedDb?.Count > 0
                || (!jar.ReachesEverySite && CookiesOf(site.Origin).Count > 0)
            )
            .ToLookup(site => site.Origin);
        if (jar.ReachesEverySite)
        {
            await jar.SetOrExplainAsync(session.Window, cookies, cancellationToken).ConfigureAwait(false);
        }
        else if (cookies.Except(sites.SelectMany(site => CookiesOf(site.Key))).FirstOrDefault() is { } stray)
        {
            throw session.Driver.Cannot(
                $"set the cookie {stray}, whose site is not among the origins in \"{path}\"",
                "DevTools, BiDi or Playwright"
            );
        }

        await OriginVisitor
            .VisitAsync(session, sites.Select(site => site.Key), mustReach: true, WriteAsync, cancellationToken)
            .ConfigureAwait(false);
        await SessionStorage
            .Of(session)
            .LoadAsync(session.Window, state.Origins, cancellationToken)
            .ConfigureAwait(false);

        List<BrowserCookie> CookiesOf(string origin) =>
            cookies.FindAll(cookie => cookie.IsForHost(new Uri(origin).IdnHost));

        async Task WriteAsync(string origin, IWindow window)
        {
            var store = new Operation.Store([.. sites[origin].SelectMany(site => site.LocalStorage)]);
            await session
                .Queries.RunAsync(Query.Root with { Origin = Place.TopOf(window) }, store, cancellationToken)
                .ConfigureAwait(false);
            await IndexedDb
                .LoadAsync(
                    session,
                    window,
                    [.. sites[origin].SelectMany(site => site.IndexedDb ?? [])],
                    cancellationToken
                )
                .ConfigureAwait(false);
            if (!jar.ReachesEverySite)
            {
                await jar.SetOrExplainAsync(window, CookiesOf(origin), cancellationToken).ConfigureAwait(false);
            }

            session.Host.VisitedOrigins.Add(origin);
        }
    }
}
