namespace Fluent.Browser.Drivers.DevTools;

/// <summary>The cookies of a browser context, reached through one of its pages.</summary>
internal sealed class DevToolsCookies(IRawDevTools devTools) : ICookieJar
{
    public bool ReachesEverySite => true;

    public async Task<IReadOnlyList<BrowserCookie>> GetAsync(IWindow window, CancellationToken cancellationToken) =>
        [.. (await ListAsync(window, cancellationToken).ConfigureAwait(false)).Select(Read)];

    public Task SetAsync(IWindow window, IReadOnlyList<BrowserCookie> cookies, CancellationToken cancellationToken) =>
        devTools.SendAsync(
            window,
            "Network.setCookies",
            new() { ["cookies"] = new JsonArray([.. cookies.Select(Write)]) },
            cancellationToken
        );

    public async Task DeleteAsync(
        IWindow window,
        IReadOnlyList<BrowserCookie> cookies,
        CancellationToken cancellationToken
    )
    {
        // A partitioned cookie goes only with its key, which the browser alone knows.
        var doomed = (await ListAsync(window, cancellationToken).ConfigureAwait(false))
            .Where(stored =>
                cookies.Any(cookie =>
                    (cookie.Name, cookie.Domain, cookie.Path)
                    == (stored.Text("name"), stored.Text("domain"), stored.Text("path"))
                )
            )
            .Select(stored => new JsonObject(
                stored
                    .EnumerateObject()
                    .Where(field => field.Name is "name" or "domain" or "path" or "partitionKey")
                    .Select(field => KeyValuePair.Create(field.Name, field.Value.Deserialize<JsonNode>()))
            ));
        await Task.WhenAll(
                doomed.Select(cookie => devTools.SendAsync(window, "Network.deleteCookies", cookie, cancellationToken))
            )
            .ConfigureAwait(false);
    }

    private static BrowserCookie Read(JsonElement cookie) =>
        new(cookie.Text("name"), cookie.Text("value"))
        {
            Domain = cookie.Text("domain"),
            Path = cookie.Text("path"),
            Expires = cookie.IsTrue("session") ? null : BrowserCookie.ExpiryOf(cookie.Find("expires")),
            HttpOnly = cookie.IsTrue("httpOnly"),
            Secure = cookie.IsTrue("secure"),
            SameSite = Enum.TryParse<CookieSameSite>(cookie.TextOrNull("sameSite"), out var sameSite) ? sameSite : null,
            Partition = cookie.Find("partitionKey") is { ValueKind: JsonValueKind.Object } key
                ? new(key.Text("topLevelSite"), key.IsTrue("hasCrossSiteAncestor"))
                : null,
        };

    private static JsonObject Write(BrowserCookie cookie) =>
        new JsonObject
        {
            ["name"] = cookie.Name,
            ["value"] = cookie.Value,
            ["domain"] = cookie.Domain,
            ["path"] = cookie.Path,
            ["expires"] = cookie.Expires?.ToUnixTimeSeconds(),
            ["httpOnly"] = cookie.HttpOnly,
            ["secure"] = cookie.Secure,
            ["sameSite"] = cookie.SameSite?.ToString(),
            ["partitionKey"] = cookie.Partition is { } partition
                ? new JsonObject
                {
                    ["topLevelSite"] = partition.TopLevelSite,
                    ["hasCrossSiteAncestor"] = partition.HasCrossSiteAncestor,
                }
                : null,
        }.WithoutNulls();

    private async Task<IEnumerable<JsonElement>> ListAsync(IWindow window, CancellationToken cancellationToken) =>
        (await devTools.SendAsync(window, "Network.getAllCookies", [], cancellationToken).ConfigureAwait(false))
            .GetProperty("cookies")
            .EnumerateArray();
}
