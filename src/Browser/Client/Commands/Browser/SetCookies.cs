namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Sets cookies. One with no domain is for the current page's host or, before any page, the base URL's.
    /// </summary>
    /// <exception cref="ArgumentException">A cookie is not valid, or has no domain to go to.</exception>
    /// <example><code>await browser.SetCookiesAsync([new("theme", "dark")]);</code></example>
    Task SetCookiesAsync(IEnumerable<BrowserCookie> cookies, CancellationToken cancellationToken = default);
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.NeedsAnAnswer)]
    public static async Task SetCookiesAsync(
        BrowserTarget browser,
        IEnumerable<BrowserCookie> cookies,
        CancellationToken cancellationToken
    )
    {
        var session = browser.Session;
        var page = await CurrentPageAsync(session, cancellationToken).ConfigureAwait(false);
        var placed = cookies
            .Select(cookie =>
                Checked(cookie) with
                {
                    Domain = cookie.Domain ?? (page ?? session.Options.BaseUrl)?.IdnHost,
                    Expires = cookie.Expires < BrowserCookie.LongAgo ? BrowserCookie.LongAgo : cookie.Expires,
                }
            )
            .ToList();
        if (placed.Find(cookie => cookie.Domain is null) is { } homeless)
        {
            throw new ArgumentException(
                $"The cookie \"{homeless.Name}\" has no domain, and there is no page to take one from. "
                    + "Navigate first, or set its Domain.",
                nameof(cookies)
            );
        }

        if (
            !session.Driver.Cookies.ReachesEverySite
            && placed.Find(cookie => page is null || !cookie.IsForHost(page.IdnHost)) is { } foreign
        )
        {
            throw session.Driver.Cannot(
                $"set the cookie {foreign} from a page of another site",
                "DevTools, BiDi or Playwright"
            );
        }

        await session.Driver.Cookies.SetOrExplainAsync(session.Window, placed, cancellationToken).ConfigureAwait(false);

        // The message leaves the value out, since it may be a credential.
        BrowserCookie Checked(BrowserCookie cookie) =>
            cookie is { Name.Length: > 0, Value: not null }
            && !cookie.Name.Contains('=', StringComparison.Ordinal)
            && !(cookie.Name + cookie.Value).Any(character => character == ';' || char.IsControl(character))
                ? cookie
                : throw new ArgumentException(
                    $"The cookie \"{cookie?.Name}\" is not valid: it needs a name with no \"=\", "
                        + "and no \";\" or control character in its name or value.",
                    nameof(cookies)
                );
    }
}
