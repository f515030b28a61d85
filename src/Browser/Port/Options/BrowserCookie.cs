namespace Fluent.Browser;

/// <summary>A cookie.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Value">Its value.</param>
public sealed record BrowserCookie(string Name, string Value)
{
    /// <summary>The earliest expiry that every protocol takes for one.</summary>
    internal static readonly DateTimeOffset LongAgo = DateTimeOffset.UnixEpoch.AddSeconds(1);

    /// <summary>
    /// Its host, with a leading dot if it is for the subdomains too. Null, when setting it, is the current page's host.
    /// </summary>
    public string? Domain { get; init; }

    /// <summary>The path under which it is sent. The default is <c>/</c>.</summary>
    public string Path { get; init; } = "/";

    /// <summary>When it ends, or null for the end of the session.</summary>
    public DateTimeOffset? Expires { get; init; }

    /// <summary>Whether it is hidden from scripts.</summary>
    public bool HttpOnly { get; init; }

    /// <summary>Whether it is sent over secure connections only.</summary>
    public bool Secure { get; init; }

    /// <summary>When it is sent with requests from other sites, or null for the browser's default.</summary>
    public CookieSameSite? SameSite { get; init; }

    /// <summary>Null for a cookie that is the same under every site.</summary>
    internal CookiePartition? Partition { get; init; }

    /// <summary>Leaves the value out, since it is often a credential.</summary>
    public override string ToString() => $"{Name} for {Domain ?? "the page"}{Path}";

    internal static DateTimeOffset? ExpiryOf(JsonElement? seconds) =>
        seconds is { } given ? ExpiryOf(given.GetDouble()) : null;

    internal static DateTimeOffset ExpiryOf(double seconds) =>
        DateTimeOffset.FromUnixTimeSeconds((long)Math.Clamp(seconds, 0, DateTimeOffset.MaxValue.ToUnixTimeSeconds()));

    internal bool IsForHost(string host) =>
        Domain is ['.', .. var parent]
            ? host.Equals(parent, StringComparison.OrdinalIgnoreCase)
                || host.EndsWith(Domain, StringComparison.OrdinalIgnoreCase)
            : host.Equals(Domain, StringComparison.OrdinalIgnoreCase);

    internal bool IsFor(Uri page) =>
        IsForHost(page.IdnHost)
        && (
            page.AbsolutePath == Path
            || page.AbsolutePath.StartsWith(Path.EndsWith('/') ? Path : $"{Path}/", StringComparison.Ordinal)
        );
}

/// <summary>Where a cookie with the <c>Partitioned</c> attribute is sent.</summary>
/// <param name="TopLevelSite">That of the window, such as <c>https://example.com</c>.</param>
/// <param name="HasCrossSiteAncestor">Whether it is for frames inside a page or a frame of another site.</param>
internal sealed record CookiePartition(string TopLevelSite, bool HasCrossSiteAncestor = false);

/// <summary>The values of a cookie's <c>SameSite</c> attribute.</summary>
public enum CookieSameSite
{
    /// <summary>Never from another site.</summary>
    Strict,

    /// <summary>From another site only when following a link.</summary>
    Lax,

    /// <summary>Always. Browsers then want <see cref="BrowserCookie.Secure"/>.</summary>
    None,
}
