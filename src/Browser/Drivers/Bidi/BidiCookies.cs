namespace Fluent.Browser.Drivers.Bidi;

/// <summary>The cookies of a user context.</summary>
internal sealed class BidiCookies(BidiDriver driver) : ICookieJar
{
    public bool ReachesEverySite => true;

    private bool IsFirefox => driver.Capabilities.Family == BrowserFamily.Firefox;

    public async Task<IReadOnlyList<BrowserCookie>> GetAsync(IWindow window, CancellationToken cancellationToken) =>
        await ListAsync(null, cancellationToken).ConfigureAwait(false);

    /// <summary>BiDi does not say a cookie's partition, but it lists the cookies of one that is named.</summary>
    public async Task<IReadOnlyList<BrowserCookie>> GetWithPartitionsAsync(
        IWindow window,
        CancellationToken cancellationToken
    )
    {
        var cookies = await ListAsync(null, cancellationToken).ConfigureAwait(false);
        var sites = driver
            .Host.VisitedOrigins.All.Select(origin => new Uri(origin))
            .DistinctBy(site => (site.Scheme, site.Host));
        foreach (var site in IsFirefox ? sites : [])
        {
            // Firefox adds the host's unpartitioned cookies. No window shows a wss: page, so those are all that it has.
            var topLevelSite = $"{site.Scheme}://{site.Host}";
            var partitioned = await ListAsync(topLevelSite, cancellationToken).ConfigureAwait(false);
            foreach (var plain in await ListAsync($"wss://{site.Host}", cancellationToken).ConfigureAwait(false))
            {
                partitioned.Remove(plain);
            }

            // Only a secure cookie can be put back into a partition.
            foreach (var cookie in partitioned.Where(cookie => cookie.Secure))
            {
                cookies.Remove(cookie);
                cookies.Add(cookie with { Partition = new(topLevelSite, !cookie.IsForHost(site.IdnHost)) });
            }
        }

        return cookies;
    }

    public Task SetAsync(IWindow window, IReadOnlyList<BrowserCookie> cookies, CancellationToken cancellationToken) =>
        Task.WhenAll(
            cookies.Select(cookie =>
                SendAsync(
                    "storage.setCookie",
                    new() { ["cookie"] = Write(cookie) },
                    cookie.Partition?.TopLevelSite,
                    cancellationToken
                )
            )
        );

    public Task DeleteAsync(
        IWindow window,
        IReadOnlyList<BrowserCookie> cookies,
        CancellationToken cancellationToken
    ) =>
        Task.WhenAll(
            cookies.Select(cookie =>
                SendAsync(
                    "storage.deleteCookies",
                    new()
                    {
                        ["filter"] = new JsonObject
                        {
                            ["name"] = cookie.Name,
                            ["domain"] = cookie.Domain,
                            ["path"] = cookie.Path,
                        },
                    },
                    null,
                    cancellationToken
                )
            )
        );

    private static BrowserCookie Read(JsonElement cookie) =>
        new(cookie.Text("name"), BidiBytes.Read(cookie.GetProperty("value")))
        {
            Domain = cookie.Text("domain"),
            Path = cookie.Text("path"),
            Expires = BrowserCookie.ExpiryOf(cookie.Find("expiry")),
            HttpOnly = cookie.IsTrue("httpOnly"),
            Secure = cookie.IsTrue("secure"),
            SameSite = Enum.TryParse<CookieSameSite>(cookie.TextOrNull("sameSite"), ignoreCase: true, out var sameSite)
                ? sameSite
                : null,
        };

    private static JsonObject Write(BrowserCookie cookie) =>
        new JsonObject
        {
            ["name"] = cookie.Name,
            ["value"] = BidiBytes.Of(cookie.Value),
            ["domain"] = cookie.Domain,
            ["path"] = cookie.Path,
            ["expiry"] = cookie.Expires?.ToUnixTimeSeconds(),
            ["httpOnly"] = cookie.HttpOnly,
            ["secure"] = cookie.Secure,
            ["sameSite"] = cookie.SameSite?.ToString().ToLowerInvariant(),
        }.WithoutNulls();

    private async Task<List<BrowserCookie>> ListAsync(string? topLevelSite, CancellationToken cancellationToken)
    {
        var listed = await SendAsync("storage.getCookies", [], topLevelSite, cancellationToken).ConfigureAwait(false);
        return [.. listed.GetProperty("cookies").EnumerateArray().Select(Read)];
    }

    private Task<JsonElement> SendAsync(
        string method,
        JsonObject parameters,
        string? topLevelSite,
        CancellationToken cancellationToken
    )
    {
        parameters["partition"] = new JsonObject
        {
            ["type"] = "storageKey",
            ["userContext"] = driver.UserContext,
            ["sourceOrigin"] = topLevelSite,
        }.WithoutNulls();
        return driver.SendAsync(method, parameters, cancellationToken);
    }
}
