namespace Fluent.Browser.Drivers;

/// <summary>The values of a <c>proxyType</c>.</summary>
internal enum ProxyKind
{
    System,
    Direct,
    Manual,
    Pac,
    AutoDetect,

    /// <summary>No capability names a proxy, but the browser's arguments or preferences do.</summary>
    Configured,
}

/// <summary>The W3C <c>proxy</c> capability, checked.</summary>
internal sealed class ProxySettings
{
    private const int UsualSocksPort = 1080;

    public ProxyKind Kind { get; private init; }

    public Uri? Http { get; private init; }

    public Uri? Ssl { get; private init; }

    public Uri? Socks { get; private init; }

    /// <summary>The hosts of <c>noProxy</c>.</summary>
    public IReadOnlyList<string> Exceptions { get; private init; } = [];

    /// <summary>The address of a PAC script.</summary>
    public string? ScriptUrl { get; private init; }

    /// <summary>Whether a script chooses the proxy, which only the browser can run.</summary>
    public bool IsScripted => Kind is ProxyKind.Pac or ProxyKind.AutoDetect;

    /// <summary>
    /// Whether only the browser knows where a connection goes, so that no relay can stand in between.
    /// </summary>
    public bool IsBrowsersOwn => IsScripted || Kind == ProxyKind.Configured;

    /// <exception cref="SessionStartException">The capability is malformed.</exception>
    public static ProxySettings Of(Capabilities capabilities)
    {
        if (capabilities["proxy"] is not { } proxy)
        {
            return new ProxySettings { Kind = KindWithoutCapability(capabilities) };
        }

        return proxy.Find("proxyType")?.ToString().ToUpperInvariant() switch
        {
            "SYSTEM" => new ProxySettings(),
            "DIRECT" => new ProxySettings { Kind = ProxyKind.Direct },
            "AUTODETECT" => new ProxySettings { Kind = ProxyKind.AutoDetect },
            "PAC" => new ProxySettings
            {
                Kind = ProxyKind.Pac,
                ScriptUrl = proxy.Find("proxyAutoconfigUrl")?.ToString()
                    ?? throw Malformed("has no proxyAutoconfigUrl"),
            },
            "MANUAL" => ReadManual(proxy),
            _ => throw Malformed("must be an object whose proxyType is manual, system, direct, pac or autodetect"),
        };
    }

    private static ProxyKind KindWithoutCapability(Capabilities capabilities)
    {
        var firefoxType = capabilities.VendorOption("prefs")?.Find("network.proxy.type")?.ToString();
        if (firefoxType == "0" || capabilities.ArgumentValue("no-proxy-server") is not null)
        {
            return ProxyKind.Direct;
        }

        var hasSwitch = capabilities.Arguments.Any(argument =>
            argument.TrimStart('-').StartsWith("proxy-", StringComparison.Ordinal)
        );
        return hasSwitch || firefoxType is not null ? ProxyKind.Configured : ProxyKind.System;
    }

    private static ProxySettings ReadManual(JsonElement proxy)
    {
        var socksScheme = proxy.Find("socksVersion")?.ToString() switch
        {
            "4" => "socks4",
            "5" or null => "socks5",
            _ => throw Malformed("has a socksVersion that is neither 4 nor 5"),
        };
        var settings = new ProxySettings
        {
            Kind = ProxyKind.Manual,
            Http = ReadServer(proxy, "httpProxy", Uri.UriSchemeHttp),
            Ssl = ReadServer(proxy, "sslProxy", Uri.UriSchemeHttp),
            Socks = ReadServer(proxy, "socksProxy", socksScheme),
            Exceptions = ReadExceptions(proxy.Find("noProxy")),
        };
        return settings is { Http: null, Ssl: null, Socks: null }
            ? throw Malformed("is manual, but has no httpProxy, sslProxy or socksProxy")
            : settings;
    }

    private static Uri? ReadServer(JsonElement proxy, string name, string scheme)
    {
        if (proxy.Find(name)?.ToString() is not { Length: > 0 } written)
        {
            return null;
        }

        var address = written.Contains("://", StringComparison.Ordinal) ? written : $"{scheme}://{written}";
        var isValid =
            Uri.TryCreate(address, UriKind.Absolute, out var server)
            && server is { Scheme: "http" or "https" or "socks4" or "socks5", Host.Length: > 0, PathAndQuery: "/" };
        if (!isValid)
        {
            // Without the value, which may hold a password.
            throw Malformed($"has a value for {name} that is not a host and a port, such as proxy.example:8080");
        }

        return server!.Port < 0 ? new UriBuilder(server) { Port = UsualSocksPort }.Uri : server;
    }

    // The JSON Wire Protocol has one string where W3C has a list.
    private static string[] ReadExceptions(JsonElement? hosts)
    {
        var text = hosts is { ValueKind: JsonValueKind.Array } list
            ? string.Join(',', list.EnumerateArray())
            : $"{hosts}";
        return text.Split([',', ';'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
    }

    private static SessionStartException Malformed(string fault) => new($"The proxy capability {fault}.");
}
