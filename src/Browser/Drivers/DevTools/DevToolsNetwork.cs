using System.Text;
using Fluent.Browser.Drivers.Messaging;

namespace Fluent.Browser.Drivers.DevTools;

/// <summary>A session's network events and interception. Both are off until somebody needs them.</summary>
internal sealed class DevToolsNetwork(DevToolsDriver driver) : INetworkInterception, IResponseFetching
{
    private const string Interception = "Fetch.enable";

    // An event carries a body as text and again in base64, so one with a larger body could not be read whole.
    private const int LargestBody = IMessageChannel.MaxMessageLength / 7 * 3;

    // Touched by the reading thread alone.
    private readonly Dictionary<string, DevToolsExchange> _exchanges = [];
    private readonly DevToolsSockets _sockets = new(driver.Host);

    private readonly DevToolsResponses _responses = new(driver.Host);
    private readonly System.Collections.Concurrent.ConcurrentDictionary<string, DevToolsPausedRequest> _paused = new();
    private Task? _enabled;
    private volatile Func<IPausedRequest, Task>? _handler;

    /// <summary>
    /// Parameters with which interception is on, and pauses nothing. A shared worker that starts without it can never
    /// be intercepted.
    /// </summary>
    public static JsonObject NoRequests =>
        new() { ["patterns"] = new JsonArray(new JsonObject { ["urlPattern"] = "none:" }) };

    public Task EnableAsync(CancellationToken cancellationToken)
    {
        if (_enabled is null or { IsFaulted: true })
        {
            // Text may take two bytes for each of its own there.
            var limits = new JsonObject
            {
                ["maxTotalBufferSize"] = 5 * NetworkResponse.LargestBody,
                ["maxResourceBufferSize"] = 2 * NetworkResponse.LargestBody,
                ["enableDurableMessages"] = true,
                ["maxPostDataSize"] = LargestBody,
            };
            _enabled = driver.Settings.SetAsync(new("Network.enable", limits, TargetKinds.All), CancellationToken.None);
        }

        return _enabled.WaitAsync(cancellationToken);
    }

    /// <summary>
    /// Waits for events that were asked for to be switched on. A navigation overtakes messages to a busy page, and the
    /// next page would start unheard. A page that never answers must still be left, so the wait has a limit.
    /// </summary>
    public async Task UntilEnabledAsync(CancellationToken cancellationToken)
    {
        await (_enabled ?? Task.CompletedTask).WaitAsync(Deadline.Grace / 2, cancellationToken).IgnoringFailure();
        cancellationToken.ThrowIfCancellationRequested();
    }

    public Task InterceptAsync(Func<IPausedRequest, Task>? handler, CancellationToken cancellationToken)
    {
        _handler = handler;
        return Task.WhenAll(
            EnableAsync(cancellationToken),
            driver.Settings.SetAsync(
                new("Network.setCacheDisabled", new() { ["cacheDisabled"] = handler is not null }, TargetKinds.All),
                cancellationToken
            ),
            driver.Settings.SetAsync(
                new(
                    handler is null ? "Fetch.disable" : Interception,
                    Reach: TargetKinds.Documents | TargetKinds.ServiceWorker
                ),
                cancellationToken,
                Interception
            ),
            driver.Settings.SetAsync(
                new(Interception, handler is null ? NoRequests : null, TargetKinds.SharedWorker),
                cancellationToken,
                "shared workers"
            )
        );
    }

    public void OnEvent(DevToolsAttachment source, string method, JsonElement parameters)
    {
        var id = parameters.TextOrNull("requestId") ?? "";
        switch (method)
        {
            case "Fetch.requestPaused":
                OnPaused(source, id, parameters);
                break;
            case "Network.requestWillBeSent"
                when parameters.GetProperty("request") is var sent
                    && !sent.Text("url").StartsWith("data:", StringComparison.Ordinal):
                ReportResponse(
                    source,
                    id,
                    parameters.Find("redirectResponse"),
                    parameters.IsTrue("redirectHasExtraInfo")
                );
                _exchanges[id] = new DevToolsExchange(id, ReadRequest(sent));
                driver.Host.ReportRequest(_exchanges[id].Request);
                break;
            case "Network.responseReceived":
                ReportResponse(source, id, parameters.Find("response"), parameters.IsTrue("hasExtraInfo"));
                break;
            case "Network.dataReceived":
                _exchanges.GetValueOrDefault(id)?.OnData((long)parameters.Number("dataLength"));
                break;
            case "Network.loadingFinished" or "Network.loadingFailed":
                OnEnded(id, parameters.TextOrNull("errorText"));
                break;
            case "Network.responseReceivedExtraInfo":
                _responses.OnRawHeaders(id, (int)parameters.Number("statusCode"), ReadHeaders(parameters));
                break;
            default:
                _sockets.OnEvent(method, id, parameters);
                break;
        }
    }

    private static IEnumerable<KeyValuePair<string, string>> ReadHeaders(JsonElement message) =>
        message
            .GetProperty("headers")
            .EnumerateObject()
            .Select(header => KeyValuePair.Create(header.Name, header.Value.ToString()));

    private static NetworkRequest ReadRequest(JsonElement request) =>
        new(request.Text("method"), request.Text("url"), ReadHeaders(request), ReadBody(request));

    private static string? ReadBody(JsonElement request)
    {
        if (request.Find("postDataEntries") is not { } entries)
        {
            return request.TextOrNull("postData");
        }

        using var body = new MemoryStream();
        foreach (var entry in entries.EnumerateArray())
        {
            var wasTooLong = entry.TryGetProperty("bytes", out var bytes) && bytes.ValueKind == JsonValueKind.Null;
            if (wasTooLong)
            {
                return null;
            }

            body.Write(entry.Find("bytes")?.GetBytesFromBase64());
        }

        return Encoding.UTF8.GetString(body.GetBuffer(), 0, (int)body.Length);
    }

    private void ReportResponse(DevToolsAttachment source, string id, JsonElement? response, bool hasRawHeaders)
    {
        if (_exchanges.TryGetValue(id, out var exchange) && response is { } received)
        {
            exchange.Status = (int)received.Number("status");
            var answer = new NetworkResponse(exchange.Request, exchange.Status, ReadHeaders(received), () =>
                driver.Host.ReadBodyAsync(token => exchange.ReadBodyAsync(source, received, token))
            );
            _responses.OnResponse(id, answer, hasRawHeaders);
        }
    }

    private void OnEnded(string id, string? failure)
    {
        if (!_exchanges.Remove(id, out var exchange))
        {
            return;
        }

        // The browser calls it an abort when a response has no body to read.
        var hasNoBody = exchange.Status is 204 or 205 || (exchange.Status > 0 && exchange.Request.Method == "HEAD");
        exchange.OnEnded(failure);
        if (failure is not null && !hasNoBody)
        {
            driver.Host.ReportFailedRequest(exchange.Request, failure);
        }
    }

    private void OnPaused(DevToolsAttachment source, string id, JsonElement paused)
    {
        if (
            _paused.TryGetValue(id, out var waiting)
            && (paused.Find("responseStatusCode") ?? paused.Find("responseErrorReason")) is not null
        )
        {
            waiting.OnResponse(paused);
            return;
        }

        var request = _paused[id] = new DevToolsPausedRequest(source, id, ReadRequest(paused.GetProperty("request")));
        Background.Run(async () =>
        {
            await (_handler?.Invoke(request) ?? request.ContinueAsync(null)).IgnoringFailure();
            _paused.TryRemove(KeyValuePair.Create(id, request));
        });
    }
}
