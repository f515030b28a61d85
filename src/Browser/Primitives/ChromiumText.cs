using System.Text;

namespace Fluent.Browser.Primitives;

/// <summary>Chromium keeps a textual body only as the text that it decoded. This undoes that.</summary>
internal static class ChromiumText
{
    /// <summary>The encoding that Chromium assumes for a response.</summary>
    /// <param name="type">Its media type, without parameters.</param>
    /// <param name="charset">The character set that it names, if any.</param>
    public static Encoding EncodingOf(string type, string? charset)
    {
        var isPlainText =
            type.StartsWith("text/", StringComparison.Ordinal)
            && type is not ("text/html" or "text/xml" or "text/javascript" or "text/json");
        var name =
            charset is { Length: > 0 } ? charset
            : isPlainText ? "windows-1252"
            : "utf-8";
        return HeaderSet.EncodingNamed(name) ?? Encoding.UTF8;
    }

    /// <summary>The bytes that the server sent, for a text that was handed on as UTF-8.</summary>
    public static byte[] Restore(byte[] body, string? contentType)
    {
        if (!System.Net.Http.Headers.MediaTypeHeaderValue.TryParse(contentType, out var header))
        {
            return body;
        }

        var assumed = EncodingOf(header.MediaType?.ToLowerInvariant() ?? "", header.CharSet?.Trim('"'));
        if (assumed.CodePage == Encoding.UTF8.CodePage || !System.Text.Unicode.Utf8.IsValid(body))
        {
            return body;
        }

        // A byte order mark overrules the assumption, and the text may then have characters that it lacks.
        var text = Encoding.UTF8.GetString(body);
        var sent = assumed.GetBytes(text);
        return assumed.GetString(sent) == text ? sent : body;
    }
}
