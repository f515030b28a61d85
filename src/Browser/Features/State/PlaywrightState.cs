using System.Text.Json.Serialization;

namespace Fluent.Browser.Features;

/// <summary>The storage-state file that Playwright writes, so that a suite can bring its log-ins along.</summary>
internal sealed record PlaywrightState(
    IReadOnlyList<PlaywrightState.Cookie?>? Cookies = null,
    IReadOnlyList<PlaywrightState.Site?>? Origins = null
)
{
    /// <summary>An entry that is null stays so, for the reader to refuse.</summary>
    public SavedState ToSavedState() =>
        new(
            SavedState.CurrentVersion,
            [.. (Cookies ?? []).Select(cookie => cookie?.ToSaved()!)],
            [.. (Origins ?? []).Select(site => site?.ToSaved()!)]
        )
        {
            LacksIndexedDb = Origins?.Any(site => site?.IndexedDB?.Count > 0) == true,
        };

    /// <param name="Expires">In seconds since 1970, or -1 for the end of the session.</param>
    internal sealed record Cookie(
        string Name,
        string Value,
        string Domain,
        string Path = "/",
        double Expires = -1,
        bool HttpOnly = false,
        bool Secure = false,
        CookieSameSite? SameSite = null,
        string? PartitionKey = null,
        [property: JsonPropertyName("_crHasCrossSiteAncestor")] bool HasCrossSiteAncestor = true
    )
    {
        public SavedState.Cookie ToSaved() =>
            new(
                Name,
                Value,
                Domain,
                Path,
                Expires < 0 ? null : BrowserCookie.ExpiryOf(Expires),
                HttpOnly,
                Secure,
                // Playwright writes None for a Firefox cookie that has no such attribute, and no browser takes that.
                SameSite == CookieSameSite.None
                && !Secure
                    ? null
                    : SameSite,
                PartitionKey is { Length: > 0 } site ? new(site, HasCrossSiteAncestor) : null
            );
    }

    internal sealed record Site(string Origin, IReadOnlyList<Item?> LocalStorage, JsonArray? IndexedDB = null)
    {
        public SavedState.Site ToSaved()
        {
            var items = new Dictionary<string, string>();
            foreach (var item in LocalStorage)
            {
                items[item?.Name ?? ""] = item?.Value!;
            }

            return new(Origin, items);
        }
    }

    internal sealed record Item(string Name, string Value);
}
