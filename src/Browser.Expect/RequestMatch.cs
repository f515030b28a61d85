using System.Text.Json.Nodes;

namespace Fluent.Browser.Expect;

/// <summary>What a request must be. What is left null may be anything.</summary>
public sealed record RequestMatch
{
    /// <summary>Its method, in any letter case.</summary>
    public string? Method { get; init; }

    /// <summary>Its whole URL.</summary>
    public TextMatch? Url { get; init; }

    /// <summary>Headers that it must have, among any others.</summary>
    public IReadOnlyDictionary<string, TextMatch>? Headers { get; init; }

    /// <summary>Its body as text.</summary>
    public TextMatch? Body { get; init; }

    /// <summary>A value that its body must equal as JSON, with names in camelCase and in any order.</summary>
    public object? JsonBody { get; init; }

    /// <summary>
    /// Describes the match, as failures show it. The values of headers are left out, since they may be credentials.
    /// </summary>
    public override string ToString()
    {
        (string Label, object? Value)[] parts =
        [
            ("the method", Method),
            ("the URL", Url),
            ("the headers", Headers is null ? null : string.Join(", ", Headers.Keys)),
            ("the body", Body),
            ("the JSON", JsonBody is null ? null : AnyValue.Show(JsonBody)),
        ];
        return string.Join(
            " and ",
            parts
                .Where(part => part.Value is not null)
                .Select(part => $"{part.Label} {part.Value}")
                .DefaultIfEmpty("anything")
        );
    }

    internal bool IsMatch(NetworkRequest request) =>
        (Method?.Equals(request.Method, StringComparison.OrdinalIgnoreCase) ?? true)
        && (Url?.IsMatch(request.Url) ?? true)
        && (
            Headers?.All(header =>
                request.Headers.TryGetValue(header.Key, out var value) && header.Value.IsMatch(value)
            )
            ?? true
        )
        && (Body?.IsMatch(request.Body ?? "") ?? true)
        && (JsonBody is null || HasJsonBody(request));

    private bool HasJsonBody(NetworkRequest request)
    {
        try
        {
            return JsonNode.DeepEquals(Values.ToJson(JsonBody, out _), JsonNode.Parse(request.Body ?? ""));
        }
        catch (JsonException)
        {
            return false;
        }
    }
}
