using System.IO.Enumeration;
using System.Net;

namespace Fluent.Browser.Drivers.Relay;

/// <summary>The patterns by which browsers' settings name hosts.</summary>
internal static class HostPattern
{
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
