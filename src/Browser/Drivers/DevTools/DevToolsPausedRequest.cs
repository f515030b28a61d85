using System.Text;

namespace Fluent.Browser.Drivers.DevTools;

/// <summary>A request that the Fetch domain holds.</summary>
internal sealed class DevToolsPausedRequest(DevToolsAttachment target, string id, NetworkRequest request)
    : IPausedRequest
{
    private readonly TaskCompletionSource<JsonElement> _response = new(
        TaskCreationOptions.RunContinuationsAsynchronously
    );

    public NetworkRequest Request => request;

    public Task ContinueAsync(IReadOnlyDictionary<string, string>? headers) =>
        SendAsync("Fetch.continueRequest", new() { ["headers"] = Entries(headers) });

    public Task ContinueAsync(IReadOnlyDictionary<string, string> headers, RequestChanges changes) =>
        SendAsync(
            "Fetch.continueRequest",
            new()
            {
                ["headers"] = Entries(headers),
                ["method"] = changes.Method,
                ["url"] = changes.Url,
                ["postData"] = changes.Body is { } body ? Convert.ToBase64String(Encoding.UTF8.GetBytes(body)) : null,
            }
        );

    public async Task<MockResponse?> FetchAsync(IReadOnlyDictionary<string, string>? headers)
    {
        await SendAsync("Fetch.continueRequest", new() { ["headers"] = Entries(headers), ["interceptResponse"] = true })
            .ConfigureAwait(false);

        // Nothing more is heard of a request that the page gives up on.
        var response = await Deadline
            .LimitAsync(
                target.Driver.Host.Options.RequestTimeout,
                _ => _response.Task,
                () => new WaitTimeoutException("The server did not answer."),
                CancellationToken.None
            )
            .ConfigureAwait(false);
        if (
            response.Find("responseErrorReason") is not null
            || response.Number("responseStatusCode") is 301 or 302 or 303 or 307 or 308
        )
        {
            await ContinueAsync(null).ConfigureAwait(false);
            return null;
        }

        var body = await SendAsync("Fetch.getResponseBody", []).ConfigureAwait(false);
        return new MockResponse(
            (int)response.Number("responseStatusCode"),
            response
                .GetProperty("responseHeaders")
                .EnumerateArray()
                .Select(header => KeyValuePair.Create(header.Text("name"), header.Text("value"))),
            body.IsTrue("base64Encoded")
                ? body.GetProperty("body").GetBytesFromBase64()
                : Encoding.UTF8.GetBytes(body.Text("body"))
        );
    }

    public Task FulfillAsync(MockResponse response)
    {
        // The browser refuses a status that it has no phrase for.
        using var message = new HttpResponseMessage((System.Net.HttpStatusCode)response.Status);
        return SendAsync(
            "Fetch.fulfillRequest",
            new()
            {
                ["responseCode"] = response.Status,
                ["responsePhrase"] = message.ReasonPhrase ?? "Unknown",
                ["responseHeaders"] = Entries(response.Headers),
                ["body"] = Convert.ToBase64String(response.Body.Span),
            }
        );
    }

    public Task AbortAsync() => SendAsync("Fetch.failRequest", new() { ["errorReason"] = "Failed" });

    public void OnResponse(JsonElement paused) => _response.TrySetResult(paused);

    private static JsonArray? Entries(IReadOnlyDictionary<string, string>? headers) =>
        headers is null
            ? null
            : new([
                .. HeaderSet
                    .Split(headers)
                    .Select(header => new JsonObject { ["name"] = header.Key, ["value"] = header.Value }),
            ]);

    private Task<JsonElement> SendAsync(string method, JsonObject parameters)
    {
        parameters["requestId"] = id;
        return target.SendAsync(method, parameters.WithoutNulls(), CancellationToken.None);
    }
}
