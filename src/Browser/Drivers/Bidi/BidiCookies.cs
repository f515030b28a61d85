namespace Fluent.Browser.Drivers.Bidi;

/// <summary>The cookies of a user context.</summary>
internal sealed class BidiCookies(BidiDriver driver) : ICookieJar
{
    public bool ReachesEverySite => true;

    public async Task<IReadOnlyList<BrowserCookie>> GetAsync(IWindow window, CancellationToken cancellationToken) =>
        [
            .. (await SendAsync("storage.getCookies", [], cancellationToken).ConfigureAwait(false))
                .GetProperty("cookies")
                .EnumerateArray()
                .Select(Read),
        ];

    public Task SetAsync(IWindow window, IReadOnlyList<BrowserCookie> cookies, CancellationToken cancellationToken) =>
        Task.WhenAll(
            cookies.Select(cookie =>
                SendAsync("storage.setCookie", new() { ["cookie"] = Write(cookie) }, cancellationToken)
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

    private Task<JsonElement> SendAsync(string method, JsonObject parameters, CancellationToken cancellationToken)
    {
        parameters["partition"] = new JsonObject { ["type"] = "storageKey", ["userContext"] = driver.UserContext };
        return driver.SendAsync(method, parameters, cancellationToken);
    }
}
