using System.Net;

namespace Fluent.Browser;

/// <summary>How HTTP requests reach a WebDriver server.</summary>
public sealed record TransportOptions
{
    /// <summary>The <c>User-Agent</c> of the requests. By default it names this library and its version.</summary>
    public string? UserAgent { get; init; }

    /// <summary>
    /// The proxy for <see cref="RemoteOptions.Server"/>. By default it is the environment's (<c>HTTP_PROXY</c>,
    /// <c>HTTPS_PROXY</c>, <c>ALL_PROXY</c> and <c>NO_PROXY</c>), which is never used for a server on this machine.
    /// </summary>
    public IWebProxy? Proxy { get; init; }

    /// <summary>
    /// Whether route variables are escaped twice, for a server behind something that unescapes paths.
    /// </summary>
    public bool DoubleEncodeRouteVariables { get; init; }

    /// <summary>Changes each request just before it is sent, each retry included.</summary>
    public Func<HttpRequestMessage, CancellationToken, Task>? TransformRequest { get; init; }

    /// <summary>Changes each response, such as its status or content, before it is read.</summary>
    public Func<HttpResponseMessage, CancellationToken, Task>? TransformResponse { get; init; }
}
