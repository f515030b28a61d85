using System.Net;
using System.Reflection;
using System.Text;

namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>Where a server is, and what each request to it carries.</summary>
internal sealed class ServerAddress
{
    private static readonly string? Version = typeof(ServerAddress)
        .Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()
        ?.InformationalVersion;
    private static readonly string DefaultUserAgent = $"Fluent.Browser/{Version?.Split('+')[0]}";

    // The route is already escaped, and must arrive as it is.
    private static readonly UriCreationOptions Verbatim = new() { DangerousDisablePathAndQueryCanonicalization = true };

    private readonly Uri _server;
    private readonly string _origin;
    private readonly string _basePath;
    private readonly string _query;
    private readonly IWebProxy? _ownProxy;
    private readonly Dictionary<string, string> _headers = new(StringComparer.OrdinalIgnoreCase);

    /// <param name="secrets">Learns the credentials, which a server may echo in an error.</param>
    /// <exception cref="ArgumentException">A header is malformed.</exception>
    public ServerAddress(Uri server, SessionOptions options, SecretVault secrets)
    {
        _server = server;
        _origin = server.GetComponents(UriComponents.SchemeAndServer, UriFormat.UriEscaped);
        _basePath = server.AbsolutePath.TrimEnd('/');
        _query = server.Query.TrimStart('?');
        _ownProxy = options.Server is null ? null : options.Transport.Proxy;
        _headers["User-Agent"] = options.Transport.UserAgent ?? DefaultUserAgent;
        if (server.UserInfo.Length > 0)
        {
            var (user, key) = server.UserInfo.Split(':', 2) is [var name, var password]
                ? (name, password)
                : (server.UserInfo, "");
            _headers["Authorization"] =
                $"Basic {Convert.ToBase64String(Encoding.UTF8.GetBytes(Uri.UnescapeDataString($"{user}:{key}")))}";
            secrets.Add(new Secret(Uri.UnescapeDataString(key.Length > 0 ? key : user)));
        }

        foreach (var (name, value) in options.Headers ?? new Dictionary<string, string>())
        {
            _headers[name] = value;
        }

        foreach (var (name, value) in _headers)
        {
            HeaderSet.Check(name, value, nameof(options));
            Credentials.Remember(name, value.Split(' ')[^1], secrets);
        }

        foreach (var pair in _query.Split('&').Select(pair => pair.Split('=', 2)).Where(pair => pair.Length == 2))
        {
            Credentials.Remember(pair[0], Uri.UnescapeDataString(pair[1]), secrets);
        }
    }

    public IReadOnlyDictionary<string, string> Headers => _headers;

    public bool IsLoopback => _server.IsLoopback;

    public IWebProxy? Proxy => ProxyFor(_server);

    public IWebProxy? ProxyFor(Uri address) => _ownProxy ?? (address.IsLoopback ? null : HttpClient.DefaultProxy);

    /// <summary>
    /// Whether an address that the server gave may be sent its credentials: the same host and port, and no less
    /// encrypted.
    /// </summary>
    public bool Owns(Uri address) =>
        address.IdnHost == _server.IdnHost
        && address.Port == _server.Port
        && (_server.Scheme == Uri.UriSchemeHttp || address.Scheme is "https" or "wss");

    public Uri Locate(WireRequest request) =>
        new(
            _query.Length == 0
                ? Describe(request)
                : $"{Describe(request)}{(request.Target.Contains('?', StringComparison.Ordinal) ? '&' : '?')}{_query}",
            Verbatim
        );

    /// <summary>The request's URL without the server's credentials and query.</summary>
    public string Describe(WireRequest request) =>
        $"{_origin}{(request.Endpoint.IsForHub ? "" : _basePath)}{request.Target}";

    public override string ToString() => _origin + _basePath;
}
