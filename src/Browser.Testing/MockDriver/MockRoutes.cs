using System.Collections.Immutable;
using Fluent.Browser.Drivers.WebDriver;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace Fluent.Browser.Testing;

/// <summary>Tells which command a request is, by the table that the client makes its requests from.</summary>
internal sealed class MockRoutes(Dialect dialect)
{
    public const string BasePath = "/wd/hub";

    private ImmutableList<WebDriverEndpoint> _endpoints = [.. EndpointTable.Of(dialect)];

    public void Add(WebDriverEndpoint endpoint) =>
        ImmutableInterlocked.Update(ref _endpoints, endpoints => endpoints.Insert(0, endpoint));

    /// <summary>
    /// The name that requests for a command are known by. Commands that share a route go by the first one's.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// There is no such command, so its reply would silently never be used.
    /// </exception>
    public string NameOf(string command) =>
        _endpoints.Find(endpoint => endpoint.Name.Equals(command, StringComparison.OrdinalIgnoreCase)) is { } named
            ? _endpoints.First(endpoint => endpoint.Method == named.Method && endpoint.Route == named.Route).Name
            : throw new ArgumentException(
                "This mock driver has no command "
                    + $"\"{command}\".{Spelling.Suggest(command, _endpoints.Select(endpoint => endpoint.Name))}",
                nameof(command)
            );

    public async Task<MockDriverRequest> ReadAsync(HttpContext http)
    {
        using var reader = new StreamReader(http.Request.Body);
        var body = await reader.ReadToEndAsync(http.RequestAborted).ConfigureAwait(false);
        var parameters = (body.Length == 0 ? null : JsonNode.Parse(body) as JsonObject) ?? [];
        var target = http.Features.GetRequiredFeature<IHttpRequestFeature>().RawTarget;

        // A request through a proxy names the whole URL.
        var path = (target.StartsWith('/') ? target : target[target.IndexOf('/', "https://".Length)..])
            .Split('?')[0]
            .Split('/');
        var match = _endpoints.Find(endpoint =>
            endpoint.Method.Method == http.Request.Method && Matches(SegmentsOf(endpoint), path)
        );
        foreach (
            var (pattern, segment) in (match is null ? [] : SegmentsOf(match))
                .Zip(path)
                .Where(pair => pair.First.StartsWith(':'))
        )
        {
            parameters.TryAdd(pattern[1..], Uri.UnescapeDataString(segment));
        }

        var headers = HeaderSet.Of(
            http.Request.Headers.Select(header => KeyValuePair.Create(header.Key, header.Value.ToString()))
        );
        return new MockDriverRequest(match?.Name, http.Request.Method, target, parameters, headers);
    }

    private static string[] SegmentsOf(WebDriverEndpoint endpoint) =>
        $"{(endpoint.IsForHub ? "" : BasePath)}{endpoint.Route}".Split('?')[0].Split('/');

    private static bool Matches(string[] route, string[] path) =>
        route.Length == path.Length
        && route.Zip(path).All(pair => pair.First.StartsWith(':') || pair.First == pair.Second);
}
