using System.Globalization;

namespace Fluent.Browser.Features;

/// <summary>Reads a Set-Cookie header as a browser does.</summary>
internal static class SetCookieHeader
{
    /// <returns>Null for one that a browser would ignore.</returns>
    public static BrowserCookie? Read(string header, Uri from, DateTimeOffset now)
    {
        var parts = header.Split(';').Select(part => part.Split('=', 2, StringSplitOptions.TrimEntries)).ToList();
        if (parts[0] is not [{ Length: > 0 } name, var value])
        {
            return null;
        }

        var attributes = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        parts.Skip(1).ToList().ForEach(part => attributes[part[0]] = part.ElementAtOrDefault(1) ?? "");
        var domain = attributes.GetValueOrDefault("Domain", "").TrimStart('.').ToLowerInvariant();
        var isForHostAlone = domain.Length == 0 || (domain == from.IdnHost && !HasSubdomains(from));
        var cookie = new BrowserCookie(name, value)
        {
            Domain = isForHostAlone ? from.IdnHost : $".{domain}",
            Path = attributes.GetValueOrDefault("Path") is ['/', ..] path ? path : FolderOf(from.AbsolutePath),
            Expires = ExpiryOf(attributes, now),
            HttpOnly = attributes.ContainsKey("HttpOnly"),
            Secure = attributes.ContainsKey("Secure"),
            SameSite = attributes.GetValueOrDefault("SameSite")?.ToUpperInvariant() switch
            {
                "STRICT" => CookieSameSite.Strict,
                "LAX" => CookieSameSite.Lax,
                "NONE" => CookieSameSite.None,
                _ => null,
            },
        };
        var namesItsOwnDomain =
            isForHostAlone
            || (
                HasSubdomains(from) && domain.Contains('.', StringComparison.Ordinal) && cookie.IsForHost(from.IdnHost)
            );
        return namesItsOwnDomain && (!cookie.Secure || IsSecure(from)) ? cookie : null;
    }

    /// <summary>Browsers trust this machine as they do TLS.</summary>
    public static bool IsSecure(Uri url) => url.Scheme == Uri.UriSchemeHttps || url.IsLoopback;

    private static bool HasSubdomains(Uri url) =>
        url.HostNameType == UriHostNameType.Dns && url.IdnHost.Contains('.', StringComparison.Ordinal);

    private static string FolderOf(string path) => path.LastIndexOf('/') is > 0 and var end ? path[..end] : "/";

    private static DateTimeOffset? ExpiryOf(Dictionary<string, string> attributes, DateTimeOffset now)
    {
        if (long.TryParse(attributes.GetValueOrDefault("Max-Age"), CultureInfo.InvariantCulture, out var seconds))
        {
            return seconds <= 0
                ? BrowserCookie.LongAgo
                : BrowserCookie.ExpiryOf((double)now.ToUnixTimeSeconds() + seconds);
        }

        // The day's name is left out, since servers get it wrong.
        var date = attributes.GetValueOrDefault("Expires")?.Split(',')[^1];
        return !DateTimeOffset.TryParse(
                date,
                CultureInfo.InvariantCulture,
                DateTimeStyles.AssumeUniversal,
                out var expires
            )
                ? null
            : expires <= now ? BrowserCookie.LongAgo
            : expires;
    }
}
