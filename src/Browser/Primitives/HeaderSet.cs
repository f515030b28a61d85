using System.Buffers;
using System.Net.Http.Headers;
using System.Text;

namespace Fluent.Browser.Primitives;

/// <summary>
/// HTTP headers as a dictionary that ignores letter case. The values of a repeated header are on lines of their own.
/// </summary>
internal static class HeaderSet
{
    private static readonly SearchValues<char> TokenCharacters = SearchValues.Create(
        "!#$%&'*+-.^_`|~0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
    );

    public static Dictionary<string, string> Of(IEnumerable<KeyValuePair<string, string>> headers) =>
        headers
            .GroupBy(header => header.Key, header => header.Value, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(values => values.Key, values => string.Join('\n', values), StringComparer.OrdinalIgnoreCase);

    /// <summary>A pair for each value, as protocols want them.</summary>
    public static IEnumerable<KeyValuePair<string, string>> Split(IReadOnlyDictionary<string, string> headers) =>
        headers.SelectMany(header => header.Value.Split('\n').Select(value => KeyValuePair.Create(header.Key, value)));

    /// <summary>The character set that the Content-Type names, if it names one that is known.</summary>
    public static Encoding? CharsetOf(IReadOnlyDictionary<string, string> headers) =>
        MediaTypeHeaderValue.TryParse(headers.GetValueOrDefault("Content-Type"), out var type)
        && type.CharSet is { } name
            ? EncodingNamed(name.Trim('"'))
            : null;

    public static Encoding? EncodingNamed(string name)
    {
        // As in browsers, these two names stand for a superset.
        name = name.ToUpperInvariant() is "ISO-8859-1" or "US-ASCII" ? "windows-1252" : name;
        return CodePagesEncodingProvider.Instance.GetEncoding(name)
            ?? Array
                .Find(Encoding.GetEncodings(), known => known.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                ?.GetEncoding();
    }

    public static IEnumerable<KeyValuePair<string, string>> Masked(
        IReadOnlyDictionary<string, string> headers,
        SecretVault secrets
    ) => headers.Select(header => KeyValuePair.Create(header.Key, secrets.Mask(header.Value)));

    /// <summary>
    /// Refuses what would not stay one header. The message leaves the value out, since it may be a credential.
    /// </summary>
    public static void Check(string name, string value, string parameterName)
    {
        if (string.IsNullOrEmpty(name) || name.AsSpan().ContainsAnyExcept(TokenCharacters))
        {
            throw new ArgumentException($"\"{name}\" is not a valid name for a header.", parameterName);
        }

        if (value is null || value.AsSpan().ContainsAny('\r', '\n', '\0'))
        {
            throw new ArgumentException(
                $"The value of the header \"{name}\" is null, or has a line break in it.",
                parameterName
            );
        }
    }
}
