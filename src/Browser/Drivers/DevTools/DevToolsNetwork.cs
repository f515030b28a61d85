using System.Text;

namespace Fluent.Browser.Drivers.DevTools;

/// <summary>A session's network events and interception. Both are off until somebody needs them.</summary>
internal sealed class DevToolsNetwork(DevToolsDriver driver) : INetworkInterception, IResponseFetching
{
    private const string Interception = "Fetch.enable";

    // Touched by the reading thread alone.
    private readonly Dictionary<string, NetworkRequest> _requests = [];
    private readonly Dictionary<string, string> _socketUrls = [];

    private readonly System.Collections.Concurrent.ConcurrentDictionary<string, DevToolsPausedRequest> _paused = new();
    private Task? _enabled;
    private volatile Func<IPausedRequest, Task>? _handler;

    /// <summary>
    /// Parameters with which interception is on, and pauses nothing. A shared worker that starts without it can never
    /// be intercepted.
    /// </summary>
    public static JsonObject NoRequests =>
        new() { ["patterns"] = new JsonArray(new JsonObject { ["urlPattern"] = "none:" }) };

    public static NetworkRequest ReadRequest(JsonElement request)
    {
        var parts = request
            .Find("postDataEntries")
            ?.EnumerateArray()
            .SelectMany(entry => entry.Find("bytes")?.GetBytesFromBase64() ?? []);
        var body = parts is null ? request.TextOrNull("postData") : Encoding.UTF8.GetString([.. parts]);
        return new NetworkRequest(request.Text("method"), request.Text("url"), ReadHeaders(request), body);
    }

    // No buffers: bodies are read through interception only.
    public Task EnableAsync(CancellationToken cancellationToken) =>
        (
            _enabled ??= driver.Settings.SetAsync(
                new(
                    "Network.enable",
                    new() { ["maxTotalBufferSize"] = 0, ["maxResourceBufferSize"] = 0 },
                    TargetKinds.All
                ),
                CancellationToken.None
            )
        ).WaitAsync(cancellationToken);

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
                ReportResponse(id, parameters.Find("redirectResponse"));
                _requests[id] = ReadRequest(sent);
                driver.Host.ReportRequest(_requests[id]);
                break;
            case "Network.responseReceived" or "Network.loadingFailed":
                ReportResponse(id, parameters.Find("response"));
                break;
            case "Network.webSocketCreated":
                _socketUrls[id] = parameters.Text("url");
                break;
            case "Network.webSocketClosed":
                _socketUrls.Remove(id);
                break;
            case "Network.webSocketFrameSent" or "Network.webSocketFrameReceived":
                var frame = parameters.GetProperty("response");
                driver.Host.ReportWebSocketFrame(
                    _socketUrls.GetValueOrDefault(id, ""),
                    method == "Network.webSocketFrameSent",
                    frame.Number("opcode") == 1 ? frame.Text("payloadData") : null
                );
                break;
        }
    }

    private static IEnumerable<KeyValuePair<string, string>> ReadHeaders(JsonElement message) =>
        message
            .GetProperty("headers")
            .EnumerateObject()
            .Select(header => KeyValuePair.Create(header.Name, header.Value.ToString()));

    private void ReportResponse(string id, JsonElement? response)
    {
        if (_requests.Remove(id, out var request) && response is { } received)
        {
            driver.Host.ReportResponse(request, (int)received.Number("status"), ReadHeaders(received));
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
