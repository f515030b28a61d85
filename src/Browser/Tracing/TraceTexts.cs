using System.Collections;
using System.Collections.Frozen;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace Fluent.Browser.Tracing;

/// <summary>How a trace words what it records.</summary>
internal static class TraceTexts
{
    private const int LongestText = 8000;

    // Any other header may be a credential, since each application names its own.
    private static readonly FrozenSet<string> HarmlessHeaders = FrozenSet.Create(
        StringComparer.OrdinalIgnoreCase,
        "Accept",
        "Accept-Encoding",
        "Accept-Language",
        "Access-Control-Allow-Origin",
        "Age",
        "Cache-Control",
        "Connection",
        "Content-Disposition",
        "Content-Encoding",
        "Content-Language",
        "Content-Length",
        "Content-Range",
        "Content-Type",
        "Date",
        "ETag",
        "Expires",
        "Host",
        "Last-Modified",
        "Location",
        "Origin",
        "Range",
        "Referer",
        "Retry-After",
        "Server",
        "Transfer-Encoding",
        "Upgrade",
        "User-Agent",
        "Vary"
    );

    public static string Shorten(string text, int longest = LongestText)
    {
        if (text.Length <= longest)
        {
            return text;
        }

        var kept = char.IsHighSurrogate(text[longest - 1]) ? longest - 1 : longest;
        return FormattableString.Invariant($"{text[..kept]}… ({text.Length} characters in all)");
    }

    public static string Headers(IReadOnlyDictionary<string, string> headers) =>
        string.Join(
            '\n',
            HeaderSet
                .Split(headers)
                .Select(header =>
                    $"{header.Key}: {(HarmlessHeaders.Contains(header.Key) ? header.Value : Secret.Mask)}"
                )
        );

    public static string Body(NetworkResponse response, byte[] body)
    {
        var isText = body.AsSpan(0, Math.Min(body.Length, LongestText)).IndexOf((byte)0) < 0;
        return isText
            ? (HeaderSet.CharsetOf(response.Headers) ?? Encoding.UTF8).GetString(body)
            : string.Create(CultureInfo.InvariantCulture, $"{body.Length} bytes that are not text");
    }

    /// <summary>Tells a binary message from others, and shows nothing of it.</summary>
    public static string Digest(ReadOnlySpan<byte> bytes) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"{bytes.Length} bytes, SHA-256 {Convert.ToHexStringLower(SHA256.HashData(bytes), 0, 6)}"
        );

    public static string Outcome(CommandOutcome outcome) =>
        outcome switch
        {
            { Error: { } error } => $"{error.GetType().Name}: {error.Message}",
            { Result: null or IAsyncDisposable } => "",
            _ => $"Result: {Value(outcome.Result, depth: 0)}",
        };

    private static string? Value(object? value, int depth) =>
        value switch
        {
            null => "null",
            string text => Json.Quote(text),
            bool flag => flag ? "true" : "false",
            byte[] bytes => string.Create(CultureInfo.InvariantCulture, $"{bytes.Length} bytes"),
            JsonNode json => Json.ToText(json),
            ICollection when depth > 8 => "…",
            IDictionary fields => $"{{{string.Join(", ", Fields(fields, depth + 1))}}}",
            ICollection items => $"[{string.Join(", ", items.Cast<object?>().Select(item => Value(item, depth + 1)))}]",
            _ => Convert.ToString(value, CultureInfo.InvariantCulture),
        };

    private static IEnumerable<string> Fields(IDictionary fields, int depth) =>
        fields.Keys.Cast<object>().Select(key => $"{key}: {Value(fields[key], depth)}");
}
