using System.Collections.Concurrent;

namespace Fluent.Browser.Features;

/// <summary>
/// Loads saved session storage. That belongs to one window, which must visit each origin to get it. So a window that
/// shows another site gets it just before a command next leaves that page.
/// </summary>
internal sealed class SessionStorage(Session session)
{
    private readonly ConcurrentDictionary<IWindow, IReadOnlyList<SavedState.Site>> _pending = new();

    public static SessionStorage Of(Session session) =>
        session.Connection.State.Of(() => new SessionStorage(session.User));

    public async Task LoadAsync(IWindow window, IEnumerable<SavedState.Site> sites, CancellationToken cancellationToken)
    {
        var wanted = sites.Where(site => site.SessionStorage?.Count > 0).ToList();
        if (wanted.Count == 0)
        {
            return;
        }

        var url = (
            await session.Queries.ReadPageAsync(window, PageFact.Url, cancellationToken).ConfigureAwait(false)
        ).GetString()!;
        foreach (var site in wanted.Where(site => site.Origin == Origins.Of(url)))
        {
            await StoreAsync(window, site, cancellationToken).ConfigureAwait(false);
        }

        _pending[window] =
        [
            .. _pending.GetValueOrDefault(window, []),
            .. wanted.Where(site => site.Origin != Origins.Of(url)),
        ];
    }

    public async Task LoadPendingAsync(IWindow window, CancellationToken cancellationToken)
    {
        foreach (var site in _pending.TryRemove(window, out var sites) ? sites : [])
        {
            await OriginVisitor.GoToAsync(session, window, site.Origin, cancellationToken).ConfigureAwait(false);
            await StoreAsync(window, site, cancellationToken).ConfigureAwait(false);
        }
    }

    private Task<Answer> StoreAsync(IWindow window, SavedState.Site site, CancellationToken cancellationToken) =>
        session.Queries.RunAsync(
            Query.Root with
            {
                Origin = Place.TopOf(window),
            },
            new Operation.Store([.. site.SessionStorage!], InSession: true),
            cancellationToken
        );
}
