namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Saves the cookies, the local storage and IndexedDB of each origin that a window has shown, and the session
    /// storage
    /// of those that are open, in a JSON file that only its owner can read.
    /// </summary>
    /// <remarks>The file holds credentials. Keep it out of source control.</remarks>
    /// <example><code>await browser.SaveStateAsync("logged-in.json");</code></example>
    Task SaveStateAsync(string path, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    public static async Task SaveStateAsync(BrowserTarget browser, string path, CancellationToken cancellationToken)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        var session = browser.Session;
        var jar = session.Driver.Cookies;
        var sites = new List<SavedState.Site>();
        var origins = (await OriginVisitor.OpenOriginsAsync(session, cancellationToken).ConfigureAwait(false))
            .Keys.Union(session.Host.VisitedOrigins.All)
            .Order(StringComparer.Ordinal);
        var cookies = jar.ReachesEverySite
            ? [.. await jar.GetWithPartitionsAsync(session.Window, cancellationToken).ConfigureAwait(false)]
            : new List<BrowserCookie>();
        await OriginVisitor
            .VisitAsync(session, origins, mustReach: false, ReadAsync, cancellationToken)
            .ConfigureAwait(false);

        var distinct = cookies
            .DistinctBy(cookie => (cookie.Domain, cookie.Path, cookie.Name, cookie.Partition))
            .Select(SavedState.Cookie.From);
        await new SavedState(SavedState.CurrentVersion, [.. distinct], sites)
            .WriteAsync(path, cancellationToken)
            .ConfigureAwait(false);

        async Task ReadAsync(string origin, IWindow window)
        {
            var local = await ReadStorageAsync(window, PageFact.LocalStorage).ConfigureAwait(false);
            var ofWindow = await ReadStorageAsync(window, PageFact.SessionStorage).ConfigureAwait(false);
            var databases = await IndexedDb
                .SaveAsync(
                    session,
                    window,
                    what => session.Logger.LeftOutOf(path, $"of the IndexedDB of {origin}, {what}"),
                    cancellationToken
                )
                .ConfigureAwait(false);
            sites.Add(new(origin, local, ofWindow.Count > 0 ? ofWindow : null, databases));
            cookies.AddRange(
                jar.ReachesEverySite ? [] : await jar.GetAsync(window, cancellationToken).ConfigureAwait(false)
            );
        }

        async Task<Dictionary<string, string>> ReadStorageAsync(IWindow window, PageFact storage)
        {
            var items = await session.Queries.ReadPageAsync(window, storage, cancellationToken).ConfigureAwait(false);
            return items.EnumerateArray().ToDictionary(item => item[0].GetString()!, item => item[1].GetString()!);
        }
    }
}
