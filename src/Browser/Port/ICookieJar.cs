namespace Fluent.Browser.Port;

/// <summary>
/// A session's cookies. A domain with a leading dot includes its subdomains, and one without is that host's alone.
/// </summary>
internal interface ICookieJar
{
    /// <summary>False where only the cookies of the page in a window can be reached.</summary>
    bool ReachesEverySite { get; }

    /// <summary>All that can be reached, with <see cref="BrowserCookie.Domain"/> set.</summary>
    Task<IReadOnlyList<BrowserCookie>> GetAsync(IWindow window, CancellationToken cancellationToken);

    /// <summary>Like <see cref="GetAsync"/>, for a browser that takes more work to tell cookies' partitions.</summary>
    Task<IReadOnlyList<BrowserCookie>> GetWithPartitionsAsync(IWindow window, CancellationToken cancellationToken) =>
        GetAsync(window, cancellationToken);

    /// <param name="cookies">Each has a <see cref="BrowserCookie.Domain"/>.</param>
    Task SetAsync(IWindow window, IReadOnlyList<BrowserCookie> cookies, CancellationToken cancellationToken);

    /// <param name="cookies">Some of those that <see cref="GetAsync"/> gave.</param>
    Task DeleteAsync(IWindow window, IReadOnlyList<BrowserCookie> cookies, CancellationToken cancellationToken);
}
