using System.Net;
using System.Text;

namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>What a server answered, read alike in both dialects.</summary>
/// <param name="Root">The whole body.</param>
/// <param name="Error">The W3C error code, or null for a success.</param>
/// <param name="Problem">What to tell the user about the error.</param>
internal readonly record struct WireReply(JsonElement Root, string? Error = null, string Problem = "")
{
    private const int LongestExcerpt = 300;
    private const int LongestMessage = 1000;

    // Selenium adds these to each message, and they say nothing about the failure.
    private static readonly string[] Boilerplate =
    [
        "\nBuild info:",
        "\nHost info:",
        "\n  (Session info:",
        "\n  (Driver info:",
    ];

    /// <summary>
    /// Whether the error is not the driver's own verdict, but that of a gateway or an overloaded server, which may
    /// pass.
    /// </summary>
    public bool IsTransient { get; private init; }

    public JsonElement Value => Root.Find("value") ?? default;

    /// <summary>Only the JSON Wire Protocol has a numeric status.</summary>
    public Dialect Dialect => Root.Find("status")?.ValueKind == JsonValueKind.Number ? Dialect.JsonWire : Dialect.W3C;

    /// <param name="mask">
    /// Hides secrets. It runs before a text is cut short, since half of a secret would not be recognized.
    /// </param>
    public static WireReply Read(HttpStatusCode status, Span<byte> body, Func<string, string> mask)
    {
        var isSuccess = (int)status is >= 200 and < 300;
        if (isSuccess && body.IsEmpty)
        {
            return default;
        }

        var root = TryParse(body);
        var value = root.Find("value");
        var code =
            root.Find("status") is { ValueKind: JsonValueKind.Number } number
            && number.TryGetInt32(out var legacy)
            && legacy != 0
                ? ErrorCodes.Of(legacy)
                : null;

        // In a success, "error" is only a field of what a script returned.
        if (
            !isSuccess
            && code is null or ProtocolException.UnknownError
            && value?.Find("error") is { ValueKind: JsonValueKind.String } named
        )
        {
            code = named.GetString();
        }

        if (code is { Length: > 0 })
        {
            var message = (value is { ValueKind: JsonValueKind.String } ? value : value?.Find("message"))?.ToString()
                ?? "";
            message = message.Split(Boilerplate, 2, StringSplitOptions.None)[0].Trim();

            // A server may give a dialog's text only as the error's data.
            if (
                value?.Find("data")?.Find("text")?.ToString() is { } text
                && !message.Contains(text, StringComparison.Ordinal)
            )
            {
                message = $"{message} \"{text}\"".TrimStart();
            }

            return new WireReply(root, code, Explain(code, Shorten(mask(message), LongestMessage)));
        }

        return
            isSuccess
            && root.ValueKind == JsonValueKind.Object
            && (root.TryGetProperty("value", out _) || root.TryGetProperty("status", out _))
            ? new WireReply(root)
            : Foreign(status, Excerpt(body, mask));
    }

    /// <summary>The start of a body, on one line.</summary>
    public static string Excerpt(ReadOnlySpan<byte> body, Func<string, string> mask) =>
        body.IsEmpty
            ? "(empty)"
            : Shorten(
                mask(Encoding.UTF8.GetString(body[..Math.Min(body.Length, 64 * 1024)])).ReplaceLineEndings(" ").Trim(),
                LongestExcerpt
            );

    private static WireReply Foreign(HttpStatusCode status, string excerpt)
    {
        var code = status switch
        {
            HttpStatusCode.NotFound or HttpStatusCode.NotImplemented => ErrorCodes.UnknownCommand,
            HttpStatusCode.MethodNotAllowed => ErrorCodes.UnknownMethod,
            _ => ProtocolException.UnknownError,
        };
        return new WireReply(default, code, $"the reply is not WebDriver's JSON. Its body: {excerpt}")
        {
            IsTransient = (int)status is 408 or 429 or 500 or 502 or 503 or 504,
        };
    }

    private static string Explain(string code, string message) =>
        message.Length == 0 ? $"{code} (the server gave no message)"
        : message.StartsWith(code, StringComparison.OrdinalIgnoreCase) ? message
        : $"{code}: {message}";

    private static string Shorten(string text, int length) => text.Length > length ? $"{text[..length]}…" : text;

    private static JsonElement TryParse(Span<byte> body)
    {
        try
        {
            return Json.Parse(body.StartsWith(Encoding.UTF8.Preamble) ? body[Encoding.UTF8.Preamble.Length..] : body);
        }
        catch (JsonException)
        {
            return default;
        }
    }
}
