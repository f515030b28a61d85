namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>The cookies of the page in a window, which are all that the protocol reaches.</summary>
internal sealed class WebDriverCookies : ICookieJar
{
    public bool ReachesEverySite => false;

    public Task<IReadOnlyList<BrowserCookie>> GetAsync(IWindow window, CancellationToken cancellationToken) =>
        InTurnAsync(window, ReadAllAsync, cancellationToken);

    public Task SetAsync(IWindow window, IReadOnlyList<BrowserCookie> cookies, CancellationToken cancellationToken) =>
        InTurnAsync(
            window,
            async cursor =>
            {
                var host = await HostAsync(cursor).ConfigureAwait(false);
                if (cookies.FirstOrDefault(cookie => !cookie.IsForHost(host)) is { } foreign)
                {
                    throw ((WebDriverWindow)window).Driver.Cannot(
                        $"set the cookie {foreign} until it shows a page of that site",
                        "DevTools, BiDi or Playwright"
                    );
                }

                return await AddAsync(cursor, cookies).ConfigureAwait(false);
            },
            cancellationToken
        );

    public Task DeleteAsync(
        IWindow window,
        IReadOnlyList<BrowserCookie> cookies,
        CancellationToken cancellationToken
    ) =>
        InTurnAsync(
            window,
            async cursor =>
            {
                // The protocol deletes by name, whatever the path and domain, so namesakes are put back.
                var names = cookies.Select(cookie => cookie.Name).ToHashSet();
                var namesakes = (await ReadAllAsync(cursor).ConfigureAwait(false))
                    .Where(cookie => names.Contains(cookie.Name))
                    .ExceptBy(cookies.Select(Identity), Identity)
                    .ToList();
                foreach (var name in names)
                {
                    await cursor.SendAsync("deleteCookie", new() { ["name"] = name }).ConfigureAwait(false);
                }

                return await AddAsync(cursor, namesakes).ConfigureAwait(false);
            },
            cancellationToken
        );

    private static (string, string?, string) Identity(BrowserCookie cookie) =>
        (cookie.Name, cookie.Domain, cookie.Path);

    private static Task<T> InTurnAsync<T>(
        IWindow window,
        Func<Cursor, Task<T>> work,
        CancellationToken cancellationToken
    ) => ((WebDriverWindow)window).InTurnAsync(() => work(((WebDriverWindow)window).Driver.Cursor), cancellationToken);

    private static async Task<string> HostAsync(Cursor cursor) =>
        Uri.TryCreate(
            (await cursor.SendAsync("getUrl").ConfigureAwait(false)).ToString(),
            UriKind.Absolute,
            out var page
        )
            ? page.IdnHost
            : "";

    private static async Task<IReadOnlyList<BrowserCookie>> ReadAllAsync(Cursor cursor)
    {
        List<BrowserCookie> cookies =
        [
            .. (await cursor.SendAsync("getAllCookies").ConfigureAwait(false)).AsItems("getAllCookies").Select(Read),
        ];
        var host = cookies.Exists(cookie => cookie.Domain is null)
            ? await HostAsync(cursor).ConfigureAwait(false)
            : null;
        return cookies.ConvertAll(cookie => cookie with { Domain = cookie.Domain ?? host });
    }

    private static async Task<int> AddAsync(Cursor cursor, IReadOnlyList<BrowserCookie> cookies)
    {
        foreach (var cookie in cookies)
        {
            await cursor.SendAsync("addCookie", new() { ["cookie"] = Write(cookie) }).ConfigureAwait(false);
        }

        return cookies.Count;
    }

    private static BrowserCookie Read(JsonElement cookie) =>
        new(cookie.Text("name"), cookie.Text("value"))
        {
            Domain = cookie.TextOrNull("domain"),
            Path = cookie.TextOrNull("path") ?? "/",
            Expires = BrowserCookie.ExpiryOf(cookie.Find("expiry")),
            HttpOnly = cookie.IsTrue("httpOnly"),
            Secure = cookie.IsTrue("secure"),
            SameSite = SameSiteOf(cookie),
        };

    /// <summary>
    /// geckodriver says "None" of a cookie that says nothing too. Browsers refuse to set that unless the cookie is
    /// secure, so without that it can only mean nothing.
    /// </summary>
    private static CookieSameSite? SameSiteOf(JsonElement cookie) =>
        Enum.TryParse<CookieSameSite>(cookie.TextOrNull("sameSite"), out var sameSite)
        && (sameSite != CookieSameSite.None || cookie.IsTrue("secure"))
            ? sameSite
            : null;

    /// <summary>
    /// A cookie that names any domain is for its subdomains too, so one for the host alone names none.
    /// </summary>
    private static JsonObject Write(BrowserCookie cookie) =>
        new JsonObject
        {
            ["name"] = cookie.Name,
            ["value"] = cookie.Value,
            ["domain"] = cookie.Domain is ['.', ..] ? cookie.Domain : null,
            ["path"] = cookie.Path,
            ["expiry"] = cookie.Expires?.ToUnixTimeSeconds(),
            ["httpOnly"] = cookie.HttpOnly,
            ["secure"] = cookie.Secure,
            ["sameSite"] = cookie.SameSite?.ToString(),
        }.WithoutNulls();
}
