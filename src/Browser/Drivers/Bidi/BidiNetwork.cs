using System.Collections.Concurrent;
using Nito.AsyncEx;

namespace Fluent.Browser.Drivers.Bidi;

/// <summary>A session's network events and interception. Both are off until somebody needs them.</summary>
internal sealed class BidiNetwork : INetworkInterception
{
    private const int LargestBody = 10 * 1024 * 1024;

    private readonly BidiDriver _driver;
    private readonly AsyncLazy<string?> _collector;
    private readonly BidiBodies _bodies;

    // Touched by the reading thread alone.
    private readonly Dictionary<string, Task<NetworkRequest>> _requests = [];
    private readonly Dictionary<string, TaskCompletionSource<JsonElement>> _ends = [];
    private Task _reported = Task.CompletedTask;

    private readonly ConcurrentDictionary<string, Func<IPausedRequest, Task>> _nextHops = new();
    private volatile Func<IPausedRequest, Task>? _handler;
    private volatile bool _isOffline;

    public BidiNetwork(BidiDriver driver)
    {
        _driver = driver;
        _bodies = new(driver);
        _collector = new(SubscribeAsync, AsyncLazyFlags.ExecuteOnCallingThread | AsyncLazyFlags.RetryOnFailure);
    }

    public Task WatchAsync() => Task.WhenAll(_collector.Task, _bodies.CollectAsync());

    public async Task InterceptAsync(Func<IPausedRequest, Task>? handler, CancellationToken cancellationToken)
    {
        _handler = handler;
        await _collector.Task.WaitAsync(cancellationToken).ConfigureAwait(false);
        await _driver.Browser.Intercept.Task.WaitAsync(cancellationToken).ConfigureAwait(false);
        await Task.WhenAll(_driver.Windows.Select(SetCacheAsync)).WaitAsync(cancellationToken).ConfigureAwait(false);
    }

    /// <summary>
    /// Firefox fails an offline request that bypasses its cache before a service worker can answer it, so an offline
    /// user keeps the cache.
    /// </summary>
    public Task SetOfflineAsync(bool isOffline, CancellationToken cancellationToken)
    {
        _isOffline = isOffline;
        return _handler is null
            ? Task.CompletedTask
            : Task.WhenAll(_driver.Windows.Select(SetCacheAsync)).WaitAsync(cancellationToken);
    }

    /// <summary>Takes a request's next hop away from the usual handler.</summary>
    public void OnNextHop(string request, Func<IPausedRequest, Task> handle) => _nextHops[request] = handle;

    public void OnWindowOpened(BidiWindow window)
    {
        if (_handler is not null)
        {
            _driver.HoldUntil(SetCacheAsync(window));
        }
    }

    public void OnEvent(string method, JsonElement parameters)
    {
        var sent = parameters.GetProperty("request");

        // Each hop of a redirect has the same id, and the next may be announced before the last is answered.
        var key = $"{sent.Text("request")} {parameters.Number("redirectCount")}";
        if (method == "network.beforeRequestSent" && !sent.Text("url").StartsWith("data:", StringComparison.Ordinal))
        {
            var request = _requests[key] = ReadAsync(sent);
            ReportInOrder(request, _driver.Host.ReportRequest);
            if (parameters.IsTrue("isBlocked") && _driver.Browser.Intercept.IsStarted)
            {
                Background.Run(() => HandleAsync(parameters, request)).IgnoreFailure();
            }
        }
        else if (_requests.TryGetValue(key, out var request))
        {
            OnProgress(method, key, request, parameters);
        }
    }

    private void OnProgress(string method, string key, Task<NetworkRequest> request, JsonElement parameters)
    {
        var host = _driver.Host;
        if (method == "network.responseStarted")
        {
            var response = parameters.GetProperty("response");
            var id = parameters.GetProperty("request").Text("request");
            var ended = _ends[key] = new TaskCompletionSource<JsonElement>(
                TaskCreationOptions.RunContinuationsAsynchronously
            );
            ReportInOrder(request, answered =>
                host.ReportResponse(
                    new(answered, (int)response.Number("status"), BidiBytes.ReadHeaders(response), () =>
                        host.ReadBodyAsync(token => _bodies.ReadAsync(id, ended.Task, token))
                    )
                )
            );
            return;
        }

        var failure = parameters.TextOrNull("errorText");
        _requests.Remove(key);
        _ends.Remove(key, out var end);
        end?.SetResult(parameters);
        if (failure is not null)
        {
            ReportInOrder(request, failed => host.ReportFailedRequest(failed, failure));
        }
    }

    /// <summary>A request's body takes a command to read, and later events must not overtake it.</summary>
    private void ReportInOrder(Task<NetworkRequest> request, Action<NetworkRequest> report)
    {
        _reported = AfterAsync(_reported);

        async Task AfterAsync(Task earlier)
        {
            await earlier.IgnoringFailure();
            report(await request.ConfigureAwait(false));
        }
    }

    private async Task HandleAsync(JsonElement paused, Task<NetworkRequest> request)
    {
        // One that only the user's own intercept holds is theirs to let go.
        var ours = await _driver.Browser.Intercept.ConfigureAwait(false);
        if (paused.GetProperty("intercepts").EnumerateArray().Any(intercept => intercept.ValueEquals(ours)))
        {
            var id = paused.GetProperty("request").Text("request");
            var held = new BidiPausedRequest(_driver, id, await request.ConfigureAwait(false));

            // Chromium pauses no WebSocket's handshake, and a mock must mean the same in every browser.
            var isHandshake = held.Request.Headers.ContainsKey("Sec-WebSocket-Version");
            var handle =
                _nextHops.TryRemove(id, out var own) ? own
                : isHandshake ? null
                : _handler;
            await (handle?.Invoke(held) ?? held.ContinueAsync(null)).ConfigureAwait(false);
        }
    }

    private async Task<NetworkRequest> ReadAsync(JsonElement sent)
    {
        var body = sent.Find("bodySize")?.GetDouble() is > 0 and <= LargestBody
            ? await ReadBodyAsync(sent.Text("request")).ConfigureAwait(false)
            : null;
        return new NetworkRequest(sent.Text("method"), sent.Text("url"), BidiBytes.ReadHeaders(sent), body);
    }

    private async Task<string?> ReadBodyAsync(string request)
    {
        try
        {
            return await _collector.ConfigureAwait(false) is { } collector
                ? BidiBytes.Read(
                    (
                        await _driver
                            .SendAsync(
                                "network.getData",
                                new()
                                {
                                    ["dataType"] = "request",
                                    ["request"] = request,
                                    ["collector"] = collector,
                                    ["disown"] = true,
                                },
                                CancellationToken.None
                            )
                            .ConfigureAwait(false)
                    ).GetProperty("bytes")
                )
                : null;
        }
        catch (BrowserException)
        {
            // The browser did not keep it.
            return null;
        }
    }

    /// <returns>The id of the collector of request bodies, or null in a browser that is too old to have one.</returns>
    private async Task<string?> SubscribeAsync()
    {
        await _driver.RevealWorkerRequestsAsync(CancellationToken.None).ConfigureAwait(false);
        var events = new JsonArray(
            "network.beforeRequestSent",
            "network.responseStarted",
            "network.responseCompleted",
            "network.fetchError"
        );
        await _driver
            .ConfigureAsync("session.subscribe", new() { ["events"] = events }, CancellationToken.None)
            .ConfigureAwait(false);
        try
        {
            var settings = new JsonObject
            {
                ["dataTypes"] = new JsonArray("request"),
                ["maxEncodedDataSize"] = LargestBody,
            };
            return (
                await _driver
                    .ConfigureAsync("network.addDataCollector", settings, CancellationToken.None)
                    .ConfigureAwait(false)
            ).Text("collector");
        }
        catch (ProtocolException error) when (error.Error is "unknown command" or "invalid argument")
        {
            _driver.Host.Logger.BrowserTooOld(
                _driver.Capabilities,
                "read the bodies of requests",
                "a collector of them"
            );
            return null;
        }
    }

    private async Task SetCacheAsync(BidiWindow window)
    {
        try
        {
            var settings = new JsonObject
            {
                ["cacheBehavior"] = _handler is null || _isOffline ? "default" : "bypass",
                ["contexts"] = new JsonArray(window.Handle),
            };
            await _driver.SendAsync("network.setCacheBehavior", settings, CancellationToken.None).ConfigureAwait(false);
        }
        catch (ProtocolException error) when (error.Error == "no such frame")
        {
            // It has closed meanwhile.
        }
    }
}
