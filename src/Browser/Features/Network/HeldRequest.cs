namespace Fluent.Browser.Features;

/// <summary>
/// What a mock's answer may do with a request. One that the page has given up on can no longer be answered, which is no
/// fault.
/// </summary>
/// <param name="headersFor">
/// Adds the session's headers and credentials for a URL. It gives null if there are none.
/// </param>
internal sealed class HeldRequest(
    IPausedRequest paused,
    NetworkRequest shown,
    Func<string, Dictionary<string, string>?> headersFor
)
{
    /// <summary>With secrets masked.</summary>
    public NetworkRequest Shown => shown;

    public async Task<MockResponse?> AbortAsync()
    {
        await paused.AbortAsync().IgnoringFailure();
        return null;
    }

    public async Task<MockResponse?> ContinueAsync()
    {
        await paused.ContinueAsync(headersFor(paused.Request.Url)).IgnoringFailure();
        return null;
    }

    public async Task<MockResponse?> ContinueAsync(RequestChanges changes)
    {
        var request = paused.Request;
        if (changes.Url is { } url && new Uri(url).Scheme != new Uri(request.Url).Scheme)
        {
            throw new InvalidOperationException($"The request {shown} cannot be sent on with another scheme.");
        }

        // For where it goes now, so that one origin's credentials reach no other.
        var headers = changes.ApplyTo(headersFor(changes.Url ?? request.Url) ?? request.Headers);
        try
        {
            await paused.ContinueAsync(headers, changes).ConfigureAwait(false);
        }
        catch (BrowserException error)
            when (error is not ProtocolException { Error: "invalid argument" } || IsStale(error))
        {
            // The page has given up on it.
        }

        return null;
    }

    /// <summary>Asks the server. It gives null if the request has been dealt with.</summary>
    public async Task<MockResponse?> FetchAsync()
    {
        var fetching = paused.FetchAsync(headersFor(paused.Request.Url));
        await ((Task)fetching).IgnoringFailure();
        return fetching.IsCompletedSuccessfully ? fetching.Result : await AbortAsync().ConfigureAwait(false);
    }

    private static bool IsStale(Exception error) => error.Message.Contains("InterceptionId", StringComparison.Ordinal);
}
