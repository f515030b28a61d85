using System.Text.RegularExpressions;

namespace Fluent.Browser.Features;

/// <summary>
/// Takes credentials out of recorded traffic, by the names that they usually have. A request is redacted in the same
/// way when it is looked up, so a recording answers whichever token the page has.
/// </summary>
internal static partial class Redaction
{
    private const string Names =
        @"[\w.\[\]-]*(?:passw|passphrase|pwd|secret|token|api[_-]?key|access[_-]?key|private[_-]?key|credential|authoriz|signature|session[_-]?id|csrf|xsrf|jwt|assertion|verifier)[\w.\[\]-]*";

    // A shorter value could be an ordinary word or number too.
    private const int ShortestUniqueValue = 16;

    /// <summary>The values that are masked wherever they stand: a page may repeat its CSRF cookie, for one.</summary>
    public static IReadOnlyList<string> CredentialsAmong(IEnumerable<BrowserCookie> cookies) =>
        [
            .. cookies
                .Where(cookie => Header().IsMatch(cookie.Name))
                .SelectMany(cookie => (string[])[cookie.Value, Uri.UnescapeDataString(cookie.Value)])
                .Where(value => value.Length >= ShortestUniqueValue)
                .Distinct()
                .OrderByDescending(value => value.Length),
        ];

    public static string OfUrl(string url) => FormField().Replace(UserInfo().Replace(url, ""), Secret.Mask);

    /// <summary>For JSON, a form, or any other text with such fields in it.</summary>
    public static string OfBody(string text, string contentType) =>
        contentType.Contains("json", StringComparison.OrdinalIgnoreCase)
            ? JsonField().Replace(text, $"${{name}}\"{Secret.Mask}\"")
        : contentType.Contains("x-www-form-urlencoded", StringComparison.OrdinalIgnoreCase)
            ? FormField().Replace(text, Secret.Mask)
        : contentType.StartsWith("multipart/", StringComparison.OrdinalIgnoreCase)
            ? PartField().Replace(text, $"${{name}}{Secret.Mask}")
        : text;

    public static IEnumerable<KeyValuePair<string, string>> OfHeaders(IReadOnlyDictionary<string, string> headers) =>
        HeaderSet
            .Split(headers)
            .Where(header =>
                header.Key.StartsWith("Access-Control-", StringComparison.OrdinalIgnoreCase)
                || !Header().IsMatch(header.Key)
            )
            .Select(header => KeyValuePair.Create(header.Key, OfUrl(header.Value)));

    [GeneratedRegex(@"(?<=\Ahttps?://)[^/?#@]*@")]
    private static partial Regex UserInfo();

    [GeneratedRegex($@"(?<==)(?<=(?:\A|[?&#])(?:{Names}|key|sig)=)[^&#]+", RegexOptions.IgnoreCase)]
    private static partial Regex FormField();

    [GeneratedRegex($@"(?<name>""{Names}""\s*:\s*)""(?:[^""\\]|\\.)*""", RegexOptions.IgnoreCase)]
    private static partial Regex JsonField();

    [GeneratedRegex($@"(?<name>name=""{Names}""\r\n\r\n)[^\r]*", RegexOptions.IgnoreCase)]
    private static partial Regex PartField();

    [GeneratedRegex($@"cookie|auth|session|key|\A{Names}\z", RegexOptions.IgnoreCase)]
    private static partial Regex Header();
}
