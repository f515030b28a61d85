using System.Collections.Immutable;
using Nito.AsyncEx;

namespace Fluent.Browser.Features;

/// <summary>
/// Decides what becomes of each of a session's requests. Requests are intercepted only while there is a mock, a header
/// or a credential.
/// </summary>
internal sealed class RequestRouter(Session session, IDriver driver)
{
    private readonly AsyncLock _changing = new();
    private volatile Rules _rules = new(
        [],
        new Dictionary<string, string>(),
        ImmutableDictionary<string, string>.Empty
    );

    public static RequestRouter Of(Session session)
    {
        var connection = session.Connection;
        return connection.State.Of(() => new RequestRouter(session, connection.Driver));
    }

    public async Task<Mock> AddMockAsync(RequestFilter filter, CancellationToken cancellationToken)
    {
        var mock = new Mock(session, filter, RemoveAsync);
        await ChangeAsync(rules => rules with { Mocks = rules.Mocks.Insert(0, mock) }, cancellationToken)
            .ConfigureAwait(false);
        return mock;
    }

    public Task SetHeadersAsync(IReadOnlyDictionary<string, string> headers, CancellationToken cancellationToken) =>
        ChangeAsync(rules => rules with { Headers = headers }, cancellationToken);

    public Task SetAuthorizationAsync(string origin, string value, CancellationToken cancellationToken) =>
        ChangeAsync(
            rules => rules with { Authorizations = rules.Authorizations.SetItem(origin, value) },
            cancellationToken
        );

    /// <summary>
    /// A page's request for another origin fails unless the response allows it, which a mock's author means it to.
    /// </summary>
    private static MockResponse AllowingOrigin(MockResponse response, NetworkRequest request) =>
        request.Headers.TryGetValue("Origin", out var origin)
        && !response.Headers.ContainsKey("Access-Control-Allow-Origin")
            ? response
                .WithHeader("Access-Control-Allow-Origin", origin)
                .WithHeader("Access-Control-Allow-Credentials", "true")
            : response;

    private async Task RemoveAsync(Mock mock)
    {
        try
        {
            await ChangeAsync(rules => rules with { Mocks = rules.Mocks.Remove(mock) }, CancellationToken.None)
                .ConfigureAwait(false);
        }
        catch (BrowserException) when (session.Lifetime.Reason is not null || session.Driver != driver)
        {
            // The mock ended with its session.
        }
    }

    private async Task ChangeAsync(Func<Rules, Rules> change, CancellationToken cancellationToken)
    {
        var interception = driver.Require<INetworkInterception>("intercept requests");
        using (await _changing.LockAsync(cancellationToken).ConfigureAwait(false))
        {
            var wasNeeded = _rules.AreNeeded;
            _rules = change(_rules);
            if (_rules.AreNeeded != wasNeeded)
            {
                await interception
                    .InterceptAsync(wasNeeded ? null : HandleAsync, CancellationToken.None)
                    .ConfigureAwait(false);
            }
        }
    }

    private async Task HandleAsync(IPausedRequest paused)
    {
        try
        {
            await RouteAsync(paused, _rules).ConfigureAwait(false);
        }
        catch (Exception error)
        {
            await paused.AbortAsync().IgnoringFailure();
            if (session.Lifetime.Reason is null)
            {
                session.Events.ReportFailure(error);
            }
        }
    }

    /// <summary>
    /// Throws only what is the user's doing. A request that the page has given up on can no longer be answered, which
    /// is no fault.
    /// </summary>
    private async Task RouteAsync(IPausedRequest paused, Rules rules)
    {
        var request = paused.Request;
        var headers = rules.HeadersFor(request);
        if (request.Method == "OPTIONS" && request.Headers.TryGetValue("Access-Control-Request-Method", out var method))
        {
            var permission = new MockResponse(
                204,
                [
                    new("Access-Control-Allow-Methods", method),
                    new(
                        "Access-Control-Allow-Headers",
                        request.Headers.GetValueOrDefault("Access-Control-Request-Headers", "*")
                    ),
                ],
                default
            );
            var isMocked = rules.Mocks.Any(mock => mock.HasAnswer && mock.Filter.Takes(method, request.Url));
            await (
                isMocked ? paused.FulfillAsync(AllowingOrigin(permission, request)) : paused.ContinueAsync(null)
            ).IgnoringFailure();
            return;
        }

        var shown = request.Masked(session.Secrets);
        var answer = default(MockAnswer);
        var wait = TimeSpan.Zero;
        foreach (var mock in rules.Mocks.Where(mock => mock.Filter.Takes(request.Method, request.Url)))
        {
            answer = mock.Record(shown, wantsAnswer: answer is null) ?? answer;
            wait = wait == TimeSpan.Zero ? mock.Wait : wait;
        }

        await Task.Delay(wait, session.Lifetime.Closed).ConfigureAwait(false);
        if (answer is null)
        {
            await paused.ContinueAsync(headers).IgnoringFailure();
        }
        else if (answer == Mock.Aborting)
        {
            await paused.AbortAsync().IgnoringFailure();
        }
        else if (await answer(shown, FetchAsync).ConfigureAwait(false) is { } response)
        {
            await paused.FulfillAsync(AllowingOrigin(response, request)).IgnoringFailure();
        }

        async Task<MockResponse?> FetchAsync()
        {
            var fetching = paused.FetchAsync(headers);
            await fetching.IgnoringFailure();
            if (fetching.IsCompletedSuccessfully)
            {
                return fetching.Result;
            }

            await paused.AbortAsync().IgnoringFailure();
            return null;
        }
    }

    /// <param name="Mocks">The newest first.</param>
    /// <param name="Authorizations">The value of the Authorization header, by origin.</param>
    private sealed record Rules(
        ImmutableArray<Mock> Mocks,
        IReadOnlyDictionary<string, string> Headers,
        ImmutableDictionary<string, string> Authorizations
    )
    {
        public bool AreNeeded => !Mocks.IsEmpty || Headers.Count > 0 || !Authorizations.IsEmpty;

        /// <summary>Null where the request's own will do.</summary>
        public Dictionary<string, string>? HeadersFor(NetworkRequest request)
        {
            var extra = Authorizations.TryGetValue(Origins.Of(request.Url) ?? "", out var authorization)
                ? Headers.Append(new("Authorization", authorization))
                : Headers;
            return extra.Any()
                ? HeaderSet.Of(
                    request
                        .Headers.ExceptBy(
                            extra.Select(header => header.Key),
                            header => header.Key,
                            StringComparer.OrdinalIgnoreCase
                        )
                        .Concat(extra)
                )
                : null;
        }
    }
}
