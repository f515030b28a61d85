using System.Text.RegularExpressions;

namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>
/// Tells by its name that a header, query parameter or capability is a credential, such as a cloud's <c>accessKey</c>.
/// </summary>
internal static partial class Credentials
{
    // Masking a value such as "1" would garble every message, and protect nothing.
    private const int ShortestKey = 4;

    public static void Remember(string name, string value, SecretVault secrets)
    {
        if (value.Length >= ShortestKey && SecretName().IsMatch(name))
        {
            secrets.Add(new Secret(value));
        }
    }

    /// <summary>Remembers those in capabilities, at any depth.</summary>
    public static void RememberAll(JsonNode? node, SecretVault secrets)
    {
        foreach (var (name, value) in node as JsonObject ?? [])
        {
            if (value?.GetValueKind() == JsonValueKind.String)
            {
                Remember(name, value.GetValue<string>(), secrets);
            }

            RememberAll(value, secrets);
        }
    }

    [GeneratedRegex("(key|token|secret|password|authorization|cookie)$", RegexOptions.IgnoreCase)]
    private static partial Regex SecretName();
}
