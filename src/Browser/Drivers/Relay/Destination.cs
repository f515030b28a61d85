using System.Net;

namespace Fluent.Browser.Drivers.Relay;

/// <summary>Where a connection goes.</summary>
/// <param name="Host">A name, or an address without brackets.</param>
internal sealed record Destination(string Host, int Port)
{
    /// <summary>Browsers resolve these names to this machine themselves, and not every system does.</summary>
    public bool IsLocalhost => $".{Host.TrimEnd('.')}".EndsWith(".localhost", StringComparison.OrdinalIgnoreCase);

    public bool IsLoopback =>
        IsLocalhost || (IPAddress.TryParse(Host, out var address) && IPAddress.IsLoopback(address));

    public static Destination Of(Uri server) => new(server.IdnHost, server.Port);

    /// <summary>As in a URL, such as <c>[::1]:80</c>.</summary>
    public override string ToString() =>
        Host.Contains(':', StringComparison.Ordinal) ? $"[{Host}]:{Port}" : $"{Host}:{Port}";
}
