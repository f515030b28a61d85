using System.Net;

namespace Fluent.Browser.Drivers.Relay;

/// <summary>Decides where a connection goes from the relay: where the browser would have sent it without one.</summary>
/// <param name="system">The system's proxy, for settings that leave the choice to it.</param>
internal sealed class Router(ProxySettings settings, HostRules hosts, IWebProxy system)
{
    public bool MayUseProxy(Destination destination) =>
        ProxyFor(destination, Traffic.Http) is not null || ProxyFor(destination, Traffic.Other) is not null;

    /// <summary>Null for a direct connection.</summary>
    public Uri? ProxyFor(Destination destination, Traffic traffic) =>
        settings.Kind switch
        {
            ProxyKind.System => SystemProxyFor(destination, traffic),
            ProxyKind.Manual => ManualProxyFor(destination, traffic),
            _ => null,
        };

    /// <inheritdoc cref="HostRules.Map"/>
    public Destination Map(Destination destination) => hosts.Map(destination);

    private Uri? ManualProxyFor(Destination destination, Traffic traffic)
    {
        if (settings.Exceptions.Any(pattern => HostPattern.IsException(pattern, destination)))
        {
            return null;
        }

        var specific = traffic switch
        {
            Traffic.Http => settings.Http,
            Traffic.WebSocket => settings.Ssl ?? settings.Http,
            _ => settings.Ssl,
        };
        return specific ?? settings.Socks;
    }

    private Uri? SystemProxyFor(Destination destination, Traffic traffic)
    {
        var scheme = traffic == Traffic.Other ? Uri.UriSchemeHttps : Uri.UriSchemeHttp;
        if (destination.IsLoopback || !Uri.TryCreate($"{scheme}://{destination}", UriKind.Absolute, out var url))
        {
            return null;
        }

        var proxy = system.IsBypassed(url) ? null : system.GetProxy(url);
        if (proxy is null || proxy == url)
        {
            return null;
        }

        // .NET takes the credentials out of an address in the environment.
        if (system.Credentials?.GetCredential(proxy, "Basic") is not { UserName.Length: > 0 } credential)
        {
            return proxy;
        }

        return new UriBuilder(proxy)
        {
            UserName = Uri.EscapeDataString(credential.UserName),
            Password = Uri.EscapeDataString(credential.Password),
        }.Uri;
    }
}
