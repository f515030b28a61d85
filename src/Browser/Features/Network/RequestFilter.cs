using System.Text.RegularExpressions;

namespace Fluent.Browser;

/// <summary>Which requests a mock takes. A glob and a <see cref="Regex"/> convert to one.</summary>
/// <example><code>
/// var saves = await browser.MockAsync(new RequestFilter("**/api/notes/*") { Method = "PUT" });
/// </code></example>
public sealed class RequestFilter
{
    private readonly Regex _url;
    private readonly string _written;

    /// <summary>Takes the URLs that match a glob whole, query included.</summary>
    /// <param name="glob">
    /// <c>*</c> is anything but a slash, <c>**</c> anything, and <c>{a,b}</c> either. One that starts with a slash is a
    /// path on any host. A fragment is left out, as it is of a request.
    /// </param>
    /// <exception cref="ArgumentException">Its braces do not pair up.</exception>
    public RequestFilter(string glob)
    {
        ArgumentNullException.ThrowIfNull(glob);
        _url = UrlGlob.ToRegex(glob.Split('#', 2)[0]);
        _written = glob;
    }

    /// <summary>Takes the URLs in which a pattern is found.</summary>
    public RequestFilter(Regex url)
    {
        _url = url ?? throw new ArgumentNullException(nameof(url));
        _written = $"/{url}/";
    }

    /// <summary>The one method to take, in any letter case, or null for all.</summary>
    public string? Method { get; init; }

    /// <inheritdoc cref="RequestFilter(string)"/>
    public static implicit operator RequestFilter(string glob) => new(glob);

    /// <inheritdoc cref="RequestFilter(Regex)"/>
    public static implicit operator RequestFilter(Regex url) => new(url);

    /// <summary>Shows the method and the pattern.</summary>
    public override string ToString() => $"{Method} {_written}".TrimStart();

    internal bool Takes(string method, string url) =>
        (Method?.Equals(method, StringComparison.OrdinalIgnoreCase) ?? true) && _url.IsMatch(url);
}
