namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>Gives the cookies of the current page, those hidden from scripts too, ordered by name.</summary>
    /// <example><code>var cookies = await browser.GetCookiesAsync();</code></example>
    Task<IReadOnlyList<BrowserCookie>> GetCookiesAsync(CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.OnlyReads | CommandTraits.NeedsAnAnswer)]
    public static async Task<IReadOnlyList<BrowserCookie>> GetCookiesAsync(
        BrowserTarget browser,
        CancellationToken cancellationToken
    )
    {
        var session = browser.Session;
        return await CurrentPageAsync(session, cancellationToken).ConfigureAwait(false) is { } page
            ?
            [
                .. (await session.Driver.Cookies.GetAsync(session.Window, cancellationToken).ConfigureAwait(false))
                    .Where(cookie => cookie.IsFor(page))
                    .OrderBy(cookie => cookie.Name, StringComparer.Ordinal),
            ]
            : [];
    }

    /// <summary>Null on a page that can have no cookies, such as about:blank.</summary>
    private static async Task<Uri?> CurrentPageAsync(Session session, CancellationToken cancellationToken) =>
        Uri.TryCreate(
            (
                await session
                    .Queries.ReadPageAsync(session.Window, PageFact.Url, cancellationToken)
                    .ConfigureAwait(false)
            ).GetString(),
            UriKind.Absolute,
            out var page
        ) && page.Scheme is "http" or "https"
            ? page
            : null;
}
