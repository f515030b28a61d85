namespace Fluent.Browser.Playwright;

/// <summary>A session's interception, as one route for every request of its context.</summary>
internal sealed class PlaywrightNetwork(PlaywrightDriver driver) : INetworkInterception, IResponseFetching
{
    private volatile Func<IPausedRequest, Task>? _handler;
    private IAsyncDisposable? _route;

    public static NetworkRequest Read(IRequest request) =>
        new(request.Method, request.Url, request.Headers, request.PostData);

    public async Task InterceptAsync(Func<IPausedRequest, Task>? handler, CancellationToken cancellationToken)
    {
        _handler = handler;
        if (handler is not null && _route is null)
        {
            // Not cancellable: a route whose registration never arrived could not be removed.
            _route = await driver
                .Host.CallAsync(
                    "BrowserContext.route",
                    null,
                    () => driver.Context.RouteAsync(_ => true, HandleAsync),
                    CancellationToken.None
                )
                .ConfigureAwait(false);
            driver.UndoAtEnd(_route);
        }
        else if (handler is null && Interlocked.Exchange(ref _route, null) is { } route)
        {
            await driver
                .Host.CallAsync("BrowserContext.unroute", null, () => route.DisposeAsync().AsTask(), cancellationToken)
                .ConfigureAwait(false);
        }
    }

    private Task HandleAsync(IRoute route) =>
        Background.Run(async () =>
        {
            var request = new PausedRequest(driver.Host, route);
            await (_handler?.Invoke(request) ?? request.ContinueAsync(null)).IgnoringFailure();
        });

    private sealed class PausedRequest(DriverHost host, IRoute route) : IPausedRequest
    {
        public NetworkRequest Request { get; } = Read(route.Request);

        public async Task ContinueAsync(IReadOnlyDictionary<string, string>? headers)
        {
            if (
                headers?.GetValueOrDefault("Authorization") is not { } credentials
                || credentials == Request.Headers.GetValueOrDefault("Authorization")
            )
            {
                // A fall-back, so that routes of the user's own in the same context still get their turn.
                await CallAsync("Route.fallback", () => route.FallbackAsync(new() { Headers = headers }))
                    .ConfigureAwait(false);
            }
            else if (await FetchAsync(headers).ConfigureAwait(false) is { } response)
            {
                // Playwright would send the credentials on to whatever site a redirect names.
                await FulfillAsync(response).ConfigureAwait(false);
            }
        }

        public Task ContinueAsync(IReadOnlyDictionary<string, string> headers, RequestChanges changes)
        {
            var options = new RouteFallbackOptions
            {
                Headers = headers,
                Method = changes.Method,
                Url = changes.Url,
                PostData = changes.Body is { } body ? System.Text.Encoding.UTF8.GetBytes(body) : null,
            };
            return CallAsync("Route.fallback", () => route.FallbackAsync(options));
        }

        public async Task<MockResponse?> FetchAsync(IReadOnlyDictionary<string, string>? headers)
        {
            IAPIResponse response;
            try
            {
                var options = new RouteFetchOptions
                {
                    Headers = headers,
                    MaxRedirects = 0,
                    Timeout = PlaywrightCalls.NoTimeout,
                };
                response = await host.CallAsync(
                        "Route.fetch",
                        null,
                        () => route.FetchAsync(options),
                        CancellationToken.None
                    )
                    .ConfigureAwait(false);
            }
            catch (ProtocolException)
            {
                await AbortAsync().ConfigureAwait(false);
                return null;
            }

            await using (response.ConfigureAwait(false))
            {
                if (response.Status is 301 or 302 or 303 or 307 or 308)
                {
                    await CallAsync("Route.fulfill", () => route.FulfillAsync(new() { Response = response }))
                        .ConfigureAwait(false);
                    return null;
                }

                var body = await host.CallAsync("APIResponse.body", null, response.BodyAsync, CancellationToken.None)
                    .ConfigureAwait(false);
                return new MockResponse(
                    response.Status,
                    response.HeadersArray.Select(header => KeyValuePair.Create(header.Name, header.Value)),
                    body
                );
            }
        }

        public Task FulfillAsync(MockResponse response) => CallAsync("Route.fulfill", () => route.FulfillAsync(
                    new()
                    {
                        Status = response.Status,
                        Headers = response.Headers.Select(Joined),
                        BodyBytes = response.Body.ToArray(),
                    }
                ));

        public Task AbortAsync() => CallAsync("Route.abort", () => route.AbortAsync());

        /// <summary>Playwright repeats only Set-Cookie.</summary>
        private static KeyValuePair<string, string> Joined(KeyValuePair<string, string> header) =>
            header.Key.Equals("Set-Cookie", StringComparison.OrdinalIgnoreCase)
                ? header
                : new(header.Key, header.Value.Replace("\n", ", ", StringComparison.Ordinal));

        private Task CallAsync(string name, Func<Task> call) =>
            host.CallAsync(name, Request.Url, call, CancellationToken.None);
    }
}
