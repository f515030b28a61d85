namespace Fluent.Browser.Primitives;

/// <summary>The origins of web URLs.</summary>
internal static class Origins
{
    /// <summary>Such as <c>https://example.com:8443</c>, or null for a URL that is not http or https.</summary>
    public static string? Of(string url) =>
        Uri.TryCreate(url, UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https"
            ? $"{uri.Scheme}://{(uri.HostNameType == UriHostNameType.Dns ? uri.IdnHost : uri.Host)}{(uri.IsDefaultPort ? "" : $":{uri.Port}")}"
            : null;
}
