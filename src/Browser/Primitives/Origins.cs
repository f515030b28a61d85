namespace Fluent.Browser.Primitives;

/// <summary>The origins of web URLs.</summary>
internal static class Origins
{
    /// <summary>Such as <c>https://example.com:8443</c>, or null for a URL that is not http or https.</summary>
    public static string? Of(string url)
    {
        if (!Uri.TryCreate(url, UriKind.Absolute, out var uri) || uri.Scheme is not ("http" or "https"))
        {
            return null;
        }

        var host = uri.HostNameType == UriHostNameType.Dns ? uri.IdnHost : uri.Host;
        return uri.IsDefaultPort ? $"{uri.Scheme}://{host}" : $"{uri.Scheme}://{host}:{uri.Port}";
    }
}
