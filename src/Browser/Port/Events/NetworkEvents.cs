namespace Fluent.Browser;

/// <summary>The page is sending an HTTP request. Secrets in it are masked.</summary>
public sealed class NetworkRequest : IMayHoldSecrets
{
    internal NetworkRequest(string method, string url, IEnumerable<KeyValuePair<string, string>> headers, string? body)
    {
        Method = method;

        // A fragment is not sent, though some browsers report it.
        Url = url.Split('#', 2)[0];
        Headers = HeaderSet.Of(headers);
        Body = body;
    }

    /// <summary>Its method, such as <c>POST</c>.</summary>
    public string Method { get; }

    /// <summary>Its URL, which has no fragment.</summary>
    public string Url { get; }

    /// <summary>Its headers, by name in any letter case. The browser may add more, such as cookies.</summary>
    public IReadOnlyDictionary<string, string> Headers { get; }

    /// <summary>Its body as text, or null if it has none or the browser does not give it.</summary>
    public string? Body { get; }

    /// <summary>Whether it is the browser's question about a request for another origin.</summary>
    internal bool IsPreflight => Method == "OPTIONS" && Headers.ContainsKey("Access-Control-Request-Method");

    /// <summary>As it was sent. For matching only, and never to be shown.</summary>
    internal NetworkRequest Unmasked
    {
        get => field ?? this;
        private init;
    }

    /// <inheritdoc/>
    public override string ToString() => $"{Method} {Url}";

    object IMayHoldSecrets.Masked(SecretVault secrets) => Masked(secrets);

    internal NetworkRequest Masked(SecretVault secrets) =>
        new(Method, secrets.Mask(Url), HeaderSet.Masked(Headers, secrets), Body is null ? null : secrets.Mask(Body))
        {
            Unmasked = Unmasked,
        };
}

/// <summary>A request got no response, or its response broke off. An error status is no failure.</summary>
public sealed class RequestFailed : IMayHoldSecrets
{
    internal RequestFailed(NetworkRequest request, string reason)
    {
        Request = request;
        Reason = reason;
    }

    /// <summary>What failed.</summary>
    public NetworkRequest Request { get; }

    /// <summary>In the browser's words, such as <c>net::ERR_CONNECTION_REFUSED</c>.</summary>
    public string Reason { get; }

    /// <inheritdoc/>
    public override string ToString() => $"{Request} failed: {Reason}";

    object IMayHoldSecrets.Masked(SecretVault secrets) =>
        new RequestFailed(Request.Masked(secrets), secrets.Mask(Reason));
}

/// <summary>The user's bytes are held from now on. Only the library hears of it.</summary>
internal sealed record NetworkHoldStarted(NetworkDirection Direction) : IInsideEvent;

/// <summary>A hold has ended. Only the library hears of it.</summary>
/// <param name="WasDropped">Whether what it held was lost, and not delivered.</param>
internal sealed record NetworkHoldEnded(NetworkDirection Direction, bool WasDropped) : IInsideEvent;
