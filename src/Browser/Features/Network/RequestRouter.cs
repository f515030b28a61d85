using System.Collections.Immutable;

namespace Fluent.Browser.Features;

/// <summary>
/// Decides what becomes of each of a session's requests. Requests are intercepted only while there is a mock, a header
/// or a credential.
/// </summary>
internal sealed class RequestRouter(Session session, IDriver driver)
{
    private readonly Lock _lock = new();
    private volatile Rules _rules = new(
        [],
        new Dictionary<string, string>(),
        ImmutableDictionary<string, string>.Empty
    );

    private Task _switching = Task.CompletedTask;
    private bool _intercepts;

    public static RequestRouter Of(Session session)
    {
        var connection = session.Connection;
        return connection.State.Of(() => new RequestRouter(session.User, connection.Driver));
    }

    public async Task<Mock> AddMockAsync(RequestFilter filter, CancellationToken cancellationToken)
    {
        var mock = new Mock(session, filter, RemoveAsync);
        await ChangeOrUndoAsync(
                rules => rules with { Mocks = rules.Mocks.Insert(0, mock) },
                rules => rules with { Mocks = rules.Mocks.Remove(mock) },
                cancellationToken
            )
            .ConfigureAwait(false);
        return mock;
    }

    public Task SetHeadersAsync(IReadOnlyDictionary<string, string> headers, CancellationToken cancellationToken)
    {
        var earlier = _rules.Headers;
        return ChangeOrUndoAsync(
            rules => rules with { Headers = headers },
            rules => rules.Headers == headers ? rules with { Headers = earlier } : rules,
            cancellationToken
        );
    }

    public Task SetAuthorizationAsync(string origin, string value, CancellationToken cancellationToken)
    {
        var earlier = _rules.Authorizations.GetValueOrDefault(origin);
        return ChangeOrUndoAsync(
            rules => rules.WithAuthorization(origin, value),
            rules => rules.WithAuthorization(origin, earlier),
            cancellationToken
        );
    }

    /// <summary>
    /// A page's request for another origin fails unless the response allows it, and the page sees only the headers
    /// that it exposes. A mock's author means it to do both, unless they set these headers themselves.
    /// </summary>
    private static MockResponse AllowingOrigin(MockResponse response, NetworkRequest request)
    {
        const string Allow = "Access-Control-Allow-Origin";
        const string Expose = "Access-Control-Expose-Headers";
        if (!request.Headers.TryGetValue("Origin", out var origin) || response.Headers.ContainsKey(Allow))
        {
            return response;
        }

        var exposed = response.Headers.ContainsKey(Expose)
            ? response
            : response.WithHeader(Expose, string.Join(", ", response.Headers.Keys));
        return exposed.WithHeader(Allow, origin).WithHeader("Access-Control-Allow-Credentials", "true");
    }

    /// <summary>
    /// The mock answers no more from now on, whether or not a busy page or a closed session hears of it.
    /// </summary>
    private async Task RemoveAsync(Mock mock)
    {
        var switching = Change(rules => rules with { Mocks = rules.Mocks.Remove(mock) });
        await switching.WaitAsync(Deadline.Grace).IgnoringFailure();
    }

    private async Task ChangeOrUndoAsync(
        Func<Rules, Rules> change,
        Func<Rules, Rules> undo,
        CancellationToken cancellationToken
    )
    {
        var switching = Change(change);
        try
        {
            await switching.WaitAsync(cancellationToken).ConfigureAwait(false);
        }
        catch
        {
            await Undo.BrieflyAsync(Change(undo)).ConfigureAwait(false);
            throw;
        }
    }

    /// <returns>A task that ends when the browser intercepts, or does not, as the rules now need.</returns>
    private Task Change(Func<Rules, Rules> change)
    {
        var interception = driver.Require<INetworkInterception>("intercept requests");
        lock (_lock)
        {
            _rules = change(_rules);
            if (_rules.AreNeeded != _intercepts || _switching.IsFaulted)
            {
                _intercepts = _rules.AreNeeded;
                _switching = SwitchAfterAsync(_switching, _intercepts ? HandleAsync : null);
                _switching.IgnoreFailure();
            }

            return _switching;
        }

        async Task SwitchAfterAsync(Task earlier, Func<IPausedRequest, Task>? handler)
        {
            // It yields to leave the lock.
            await earlier.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ForceYielding);
            await interception.InterceptAsync(handler, CancellationToken.None).ConfigureAwait(false);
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
        var held = new HeldRequest(paused, shown, url => rules.HeadersFor(request, url));
        if (await (answer?.Invoke(held) ?? held.ContinueAsync()).ConfigureAwait(false) is { } response)
        {
            await paused.FulfillAsync(AllowingOrigin(response, request)).IgnoringFailure();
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

        /// <param name="value">Null for none.</param>
        public Rules WithAuthorization(string origin, string? value) =>
            this with
            {
                Authorizations = value is null ? Authorizations.Remove(origin) : Authorizations.SetItem(origin, value),
            };

        /// <summary>Null where the request's own will do.</summary>
        public Dictionary<string, string>? HeadersFor(NetworkRequest request, string url)
        {
            var extra = Authorizations.TryGetValue(Origins.Of(url) ?? "", out var authorization)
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
