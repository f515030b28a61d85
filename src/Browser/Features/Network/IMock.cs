namespace Fluent.Browser;

/// <summary>
/// Watches the requests that match a filter, and answers them once it is told how. Disposing it lets them through
/// again.
/// </summary>
/// <remarks>
/// Where several mocks match, all record the request and the newest that has an answer gives it. Don't implement this
/// interface.
/// </remarks>
public interface IMock : IAsyncDisposable
{
    /// <summary>The requests that it has seen, oldest first.</summary>
    IReadOnlyList<NetworkRequest> Calls { get; }

    /// <summary>Answers every request so.</summary>
    void Respond(MockResponse response);

    /// <summary>
    /// Answers every request with what a handler gives. If that throws, the request fails and <see cref="HookFailed"/>
    /// is raised.
    /// </summary>
    void Respond(Func<NetworkRequest, Task<MockResponse>> respond);

    /// <summary>Answers one request so, ahead of the lasting answer. Several are used in the order given.</summary>
    void RespondOnce(MockResponse response);

    /// <summary>Lets every request reach the server, and gives the page what a handler makes of the response.</summary>
    /// <example><code>
    /// mock.ChangeResponse(real => Task.FromResult(real.WithBody(real.BodyText.Replace("Ann", "Bob"))));
    /// </code></example>
    void ChangeResponse(Func<MockResponse, Task<MockResponse>> change);

    /// <summary>
    /// Lets every request go on with the changes that a handler gives. The handler sees it with no secret masked.
    /// </summary>
    /// <example><code>
    /// mock.ChangeRequest(request => new() { Url = request.Url.Replace("/v1/", "/v2/") });
    /// </code></example>
    void ChangeRequest(Func<NetworkRequest, RequestChanges> change);

    /// <summary>Fails every request, as a broken network would.</summary>
    void Abort();

    /// <summary>Holds every request this long before it is answered or let through.</summary>
    void Delay(TimeSpan delay);

    /// <summary>Forgets its calls, answers and delay, and goes on watching.</summary>
    void Reset();
}
