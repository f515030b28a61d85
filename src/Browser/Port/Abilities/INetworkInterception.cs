namespace Fluent.Browser.Port;

/// <summary>
/// Pauses HTTP requests. Mocks, extra headers and authentication are all built on this, above the port.
/// </summary>
internal interface INetworkInterception
{
    /// <summary>Pauses every request, with the cache off, and passes each to the handler on the thread pool.</summary>
    /// <param name="handler">Never throws. Null ends the interception.</param>
    Task InterceptAsync(Func<IPausedRequest, Task>? handler, CancellationToken cancellationToken);
}

/// <summary>
/// A request that waits for one of Continue, Fulfill and Abort. They throw a <see cref="BrowserException"/> if the page
/// has given up on it.
/// </summary>
internal interface IPausedRequest
{
    /// <summary>With no secret masked.</summary>
    NetworkRequest Request { get; }

    /// <param name="headers">All the headers to send, or null to keep the request's own.</param>
    Task ContinueAsync(IReadOnlyDictionary<string, string>? headers);

    /// <param name="headers">All the headers to send.</param>
    /// <param name="changes">Its method, URL and body count.</param>
    Task ContinueAsync(IReadOnlyDictionary<string, string> headers, RequestChanges changes);

    /// <summary>
    /// Gets the server's response, with its body decoded, and keeps it from the page. Fulfill or Abort follows.
    /// </summary>
    /// <returns>Null if the request failed, or was redirected and has been let go on. Nothing follows then.</returns>
    Task<MockResponse?> FetchAsync(IReadOnlyDictionary<string, string>? headers);

    Task FulfillAsync(MockResponse response);

    Task AbortAsync();
}

/// <summary>Marks a driver whose <see cref="IPausedRequest.FetchAsync"/> works.</summary>
internal interface IResponseFetching;
