using System.Collections;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace Fluent.Browser.Testing;

/// <summary>Text on its way into the results tree.</summary>
internal static partial class ReportText
{
    private const int LongestValue = 500;
    private const int MostItems = 20;

    /// <summary>
    /// Masks secrets and the passwords in URLs, and replaces the half surrogate pairs that no format can hold.
    /// </summary>
    public static string Clean(string text)
    {
        var masked = PasswordInUrl().Replace(SecretVault.MaskAll(text), $"$1{Secret.Mask}@");
        return masked.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF')
            ? Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(masked))
            : masked;
    }

    /// <summary>
    /// Masks first, since a cut could leave the start of a secret that would no longer be recognized.
    /// </summary>
    public static string Short(string text) =>
        Clean(text) is var clean && clean.Length > LongestValue ? Clean($"{clean[..LongestValue]}…") : clean;

    /// <summary>A value as it would look in code, alike in every culture.</summary>
    public static string Show(object? value) => Show(value, Short);

    /// <inheritdoc cref="Show(object?)"/>
    /// <param name="prepare">What to do with each string first.</param>
    public static string Show(object? value, Func<string, string> prepare) =>
        value switch
        {
            null => "null",
            string text => Json.Quote(prepare(text)),
            bool flag => flag ? "true" : "false",
            byte[] bytes => $"{bytes.Length} bytes",
            JsonNode json => Json.ToText(json),
            ICollection items => ShowItems(items, prepare),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

    private static string ShowItems(ICollection items, Func<string, string> prepare)
    {
        var shown = items.Cast<object?>().Take(MostItems).Select(item => Show(item, prepare));
        return $"[{string.Join(", ", shown)}{(items.Count > MostItems ? ", …" : "")}]";
    }

    public static string Hash(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 8);

    [GeneratedRegex("""(://[^/@\s:"]*:)[^/@\s"]+@""")]
    private static partial Regex PasswordInUrl();
}
