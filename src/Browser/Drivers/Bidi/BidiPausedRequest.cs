using System.Text;

namespace Fluent.Browser.Drivers.Bidi;

/// <summary>A request that an intercept holds.</summary>
internal sealed class BidiPausedRequest(BidiDriver driver, string id, NetworkRequest request) : IPausedRequest
{
    public NetworkRequest Request => request;

    public Task ContinueAsync(IReadOnlyDictionary<string, string>? headers) =>
        SendAsync(
            "network.continueRequest",
            headers is null ? [] : new() { ["headers"] = BidiBytes.WriteHeaders(headers) }
        );

    public Task ContinueAsync(IReadOnlyDictionary<string, string> headers, RequestChanges changes)
    {
        if (changes.Url is { } url && driver.Capabilities.Family == BrowserFamily.Firefox)
        {
            return RedirectAsync(url, headers, changes with { Url = null });
        }

        // Firefox takes the headers as they are given, so they must fit the body and the host.
        var fitting = HeaderSet.Of(headers);
        var body = changes.Body is { } text ? Encoding.UTF8.GetBytes(text) : null;
        if (body is not null)
        {
            fitting["Content-Length"] = $"{body.Length}";
        }

        if (request.Headers.TryGetValue("Host", out var host))
        {
            fitting["Host"] = changes.Url is null ? host : new Uri(changes.Url).Authority;
        }

        var parameters = new JsonObject
        {
            ["headers"] = BidiBytes.WriteHeaders(fitting),
            ["method"] = changes.Method,
            ["url"] = changes.Url,
            ["body"] = body is null ? null : BidiBytes.Of(body),
        };
        return SendAsync("network.continueRequest", parameters.WithoutNulls());
    }

    public Task<MockResponse?> FetchAsync(IReadOnlyDictionary<string, string>? headers) =>
        throw driver.Cannot(
            "change a server's response, whose body BiDi gives only once the page has it",
            "DevTools or Playwright"
        );

    public Task FulfillAsync(MockResponse response)
    {
        // Chromium refuses a status that it has no phrase for.
        using var message = new HttpResponseMessage((System.Net.HttpStatusCode)response.Status);
        return SendAsync(
            "network.provideResponse",
            new()
            {
                ["statusCode"] = response.Status,
                ["reasonPhrase"] = message.ReasonPhrase ?? "Unknown",
                ["headers"] = BidiBytes.WriteHeaders(response.Headers),
                ["body"] = BidiBytes.Of(response.Body.Span),
            }
        );
    }

    public Task AbortAsync() => SendAsync("network.failRequest", []);

    /// <summary>
    /// Firefox breaks off the response to a request whose URL it has changed. So it is redirected, and gets its other
    /// changes on the next hop.
    /// </summary>
    private Task RedirectAsync(string url, IReadOnlyDictionary<string, string> headers, RequestChanges others)
    {
        driver.Network.OnNextHop(id, next => next.ContinueAsync(headers, others));
        KeyValuePair<string, string>[] redirect =
        [
            new("Location", new Uri(url).AbsoluteUri),
            new("Access-Control-Allow-Origin", request.Headers.GetValueOrDefault("Origin", "*")),
            new("Access-Control-Allow-Credentials", "true"),
        ];
        return FulfillAsync(new MockResponse(307, redirect, default));
    }

    private Task<JsonElement> SendAsync(string method, JsonObject parameters)
    {
        parameters["request"] = id;
        return driver.SendAsync(method, parameters, CancellationToken.None);
    }
}
