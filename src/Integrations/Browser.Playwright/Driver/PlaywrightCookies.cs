namespace Fluent.Browser.Playwright;

/// <summary>The cookies of a browser context.</summary>
internal sealed class PlaywrightCookies(PlaywrightDriver driver) : ICookieJar
{
    public bool ReachesEverySite => true;

    public async Task<IReadOnlyList<BrowserCookie>> GetAsync(IWindow window, CancellationToken cancellationToken) =>
        [
            .. (
                await driver
                    .Host.CallAsync(
                        "BrowserContext.cookies",
                        null,
                        () => driver.Context.CookiesAsync(),
                        cancellationToken
                    )
                    .ConfigureAwait(false)
            ).Select(Read),
        ];

    public Task SetAsync(IWindow window, IReadOnlyList<BrowserCookie> cookies, CancellationToken cancellationToken) =>
        driver.Host.CallAsync(
            "BrowserContext.addCookies",
            Json.ToArray(cookies.Select(cookie => $"{cookie}")),
            () => driver.Context.AddCookiesAsync(cookies.Select(Write)),
            cancellationToken
        );

    // By expiry, since Playwright's filtered clearing takes away all the others for a moment too.
    public Task DeleteAsync(
        IWindow window,
        IReadOnlyList<BrowserCookie> cookies,
        CancellationToken cancellationToken
    ) =>
        SetAsync(
            window,
            [.. cookies.Select(cookie => cookie with { Expires = BrowserCookie.LongAgo })],
            cancellationToken
        );

    private static BrowserCookie Read(BrowserContextCookiesResult cookie) =>
        new(cookie.Name, cookie.Value)
        {
            Domain = cookie.Domain,
            Path = cookie.Path,
            Expires = cookie.Expires < 0 ? null : DateTimeOffset.FromUnixTimeSeconds((long)cookie.Expires),
            HttpOnly = cookie.HttpOnly,
            Secure = cookie.Secure,
            SameSite = Enum.Parse<CookieSameSite>($"{cookie.SameSite}"),
            Partition = cookie.PartitionKey is { Length: > 0 } site ? new(site) : null,
        };

    private static Cookie Write(BrowserCookie cookie) =>
        new()
        {
            Name = cookie.Name,
            Value = cookie.Value,
            Domain = cookie.Domain,
            Path = cookie.Path,
            Expires = cookie.Expires?.ToUnixTimeSeconds(),
            HttpOnly = cookie.HttpOnly,
            Secure = cookie.Secure,
            SameSite = cookie.SameSite is { } sameSite ? Enum.Parse<SameSiteAttribute>($"{sameSite}") : null,
            PartitionKey = cookie.Partition?.TopLevelSite,
        };
}
