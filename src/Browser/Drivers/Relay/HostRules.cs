using System.Globalization;
using System.Net.Sockets;

namespace Fluent.Browser.Drivers.Relay;

/// <summary>
/// The names that a browser was told to resolve in a way of its own: Chromium's <c>--host-resolver-rules</c>, and
/// Firefox's <c>network.dns.localDomains</c>. A browser leaves resolving to its relay, so the relay applies them.
/// </summary>
internal sealed class HostRules
{
    private const StringSplitOptions Words = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;

    private readonly List<(string Pattern, string Replacement)> _maps = [];
    private readonly List<string> _exclusions = [];

    public static HostRules Of(Capabilities capabilities)
    {
        var rules = new HostRules();
        foreach (var rule in capabilities.ArgumentValue("host-resolver-rules")?.Split(',', Words) ?? [])
        {
            switch (rule.ToUpperInvariant().Split(' ', Words))
            {
                case ["MAP", var pattern, var replacement]:
                    rules._maps.Add((pattern, replacement));
                    break;
                case ["EXCLUDE", var pattern]:
                    rules._exclusions.Add(pattern);
                    break;
            }
        }

        var localDomains = capabilities.VendorOption("prefs")?.Find("network.dns.localDomains")?.ToString() ?? "";
        rules._maps.AddRange(localDomains.Split(',', Words).Select(name => (name, "localhost")));
        return rules;
    }

    /// <summary>Gives the host and port to connect to.</summary>
    /// <exception cref="SocketException">A rule says that the name does not exist.</exception>
    public Destination Map(Destination destination)
    {
        var replacement = _maps.Find(map => HostPattern.Matches(map.Pattern, destination)).Replacement;
        if (replacement is null || _exclusions.Exists(pattern => HostPattern.Matches(pattern, destination)))
        {
            return destination;
        }

        if (replacement is "~NOTFOUND" or "^NOTFOUND")
        {
            throw new SocketException((int)SocketError.HostNotFound);
        }

        var colon = replacement.LastIndexOf(':');
        return colon > 0 && int.TryParse(replacement.AsSpan(colon + 1), CultureInfo.InvariantCulture, out var port)
            ? new Destination(replacement[..colon].Trim('[', ']'), port)
            : destination with
            {
                Host = replacement.Trim('[', ']'),
            };
    }
}
