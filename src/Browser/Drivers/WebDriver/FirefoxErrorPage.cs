using System.Text.RegularExpressions;
using System.Web;

namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>geckodriver says why a page could not be fetched only by the address of Firefox's error page.</summary>
internal static partial class FirefoxErrorPage
{
    /// <summary>What that page says, with the code that BiDi gives. Null if the message names no such page.</summary>
    public static string? ReasonIn(string message)
    {
        if (Address().Match(message) is not { Success: true } address)
        {
            return null;
        }

        var query = HttpUtility.ParseQueryString(address.Groups[1].Value);
        var code = query["e"] switch
        {
            "connectionFailure" => "NS_ERROR_CONNECTION_REFUSED",
            "dnsNotFound" => "NS_ERROR_UNKNOWN_HOST",
            "netReset" => "NS_ERROR_NET_RESET",
            "netTimeout" => "NS_ERROR_NET_TIMEOUT",
            "proxyConnectFailure" => "NS_ERROR_PROXY_CONNECTION_REFUSED",
            var other => other,
        };
        return query["d"]?.Trim().TrimEnd('.') is { Length: > 0 } words ? $"{words} ({code})" : code;
    }

    [GeneratedRegex(@"Reached error page: about:\w+\?(\S+)")]
    private static partial Regex Address();
}
