namespace Fluent.Browser.Drivers.DevTools;

/// <summary>The cookies of a browser context, reached through one of its pages.</summary>
internal sealed class DevToolsCookies(IRawDevTools devTools) : ICookieJar
{
    public bool ReachesEverySite => true;

    public async Task<IReadOnlyList<BrowserCookie>> GetAsync(IWindow window, CancellationToken cancellationToken) =>
        [.. (await devTools.SendAsync(window, "Network.getAllCookies", [], cancellationToken).ConfigureAwait(false)).GetProperty("cookies").EnumerateArray().Select(Read)];

    public Task SetAsync(IWindow window, IReadOnlyList<BrowserCookie> cookies, CancellationToken cancellationToken) =>
        devTools.SendAsync(window, "Network.setCookies", new() { ["cookies"] = new JsonArray([.. cookies.Select(Write)]) }, cancellationToken);

    public Task DeleteAsync(IWindow window, IReadOnlyList<BrowserCookie> cookies, CancellationToken cancellationToken) => Task.WhenAll(cookies.Select(cookie =>
        devTools.SendAsync(window, "Network.deleteCookies", new() { ["name"] = cookie.Name, ["domain"] = cookie.Domain, ["path"] = cookie.Path }, cancellationToken)));

    private static BrowserCookie Read(JsonElement cookie) => new(cookie.Text("name"), cookie.Text("value"))
    {
        Domain = cookie.Text("domain"),
        Path = cookie.Text("path"),
        Expires = cookie.IsTrue("session") ? null : DateTimeOffset.FromUnixTimeSeconds((long)cookie.Number("expires")),
        HttpOnly = cookie.IsTrue("httpOnly"),
        Secure = cookie.IsTrue("secure"),
        SameSite = Enum.TryParse<CookieSameSite>(cookie.TextOrNull("sameSite"), out var sameSite) ? sameSite : null,
    };

    private static JsonObject Write(BrowserCookie cookie) => new JsonObject
    {
        ["name"] = cookie.Name,
        ["value"] = cookie.Value,
        ["domain"] = cookie.Domain,
        ["path"] = cookie.Path,
        ["expires"] = cookie.Expires?.ToUnixTimeSeconds(),
        ["httpOnly"] = cookie.HttpOnly,
        ["secure"] = cookie.Secure,
        ["sameSite"] = cookie.SameSite?.ToString(),
    }.WithoutNulls();
}
