using System.IO.Enumeration;
using System.Net;

namespace Fluent.Browser.Drivers.Relay;

/// <summary>The patterns by which browsers' settings name hosts.</summary>
internal static class HostPattern
{
    /// <summary>Takes a user's pattern, or makes one of an origin.</summary>
    /// <exception cref="ArgumentException">It could match no host.</exception>
    public static string Parse(string host)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(host);
        var hasScheme = host.Contains("://", StringComparison.Ordinal);
        if (
            hasScheme
            && Uri.TryCreate(host, UriKind.Absolute, out var origin)
            && origin is { PathAndQuery: "/", Port: > 0 }
        )
        {
            return $"{Destination.Of(origin)}";
        }

        return host.All(character => char.IsAsciiLetterOrDigit(character) || ".-_:[]*".Contains(character))
            ? host
            : throw new ArgumentException(
                "A host is a name in ASCII, name:port, or an origin with no path. MockAsync can block single URLs.",
                nameof(host)
            );
    }

    /// <summary>Matches a host, with or without its port, against a pattern with <c>*</c> and <c>?</c>.</summary>
    public static bool Matches(string pattern, Destination destination) =>
        FileSystemName.MatchesSimpleExpression(pattern.Trim('[', ']'), destination.Host)
        || FileSystemName.MatchesSimpleExpression(pattern, $"{destination}");

    /// <summary>
    /// Matches an entry of <c>noProxy</c>, which may also be <c>.domain</c>, a network, or <c>&lt;local&gt;</c>.
    /// </summary>
    public static bool IsException(string pattern, Destination destination)
    {
        if (pattern == "<local>")
        {
            return destination.IsLoopback || !destination.Host.AsSpan().ContainsAny('.', ':');
        }

        if (IPNetwork.TryParse(pattern, out var network))
        {
            return IPAddress.TryParse(destination.Host, out var address) && network.Contains(address);
        }

        return Matches(pattern.StartsWith('.') ? $"*{pattern}" : pattern, destination);
    }
}
