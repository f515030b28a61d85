using System.Net;

namespace Fluent.Browser.Features;

/// <summary>A proxy for everything but this machine, as browsers use the system's.</summary>
internal sealed class OutsideProxy(IWebProxy proxy) : IWebProxy
{
    public ICredentials? Credentials { get; set; } = proxy.Credentials;

    public Uri? GetProxy(Uri destination) => proxy.GetProxy(destination);

    public bool IsBypassed(Uri host) => host.IsLoopback || proxy.IsBypassed(host);
}
