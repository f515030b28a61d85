namespace Fluent.Browser.Testing;

/// <summary>Users' JSON on its way into the results tree.</summary>
internal static class ReportJson
{
    /// <summary>A copy in which each string has been through <paramref name="map"/>.</summary>
    public static JsonNode? MapText(JsonNode? node, Func<string, string> map) =>
        node switch
        {
            JsonObject fields => new JsonObject(
                fields.Select(field => KeyValuePair.Create(field.Key, MapText(field.Value, map)))
            ),
            JsonArray items => new JsonArray([.. items.Select(item => MapText(item, map))]),
            JsonValue leaf when leaf.TryGetValue(out string? text) => map(text),
            _ => node?.DeepClone(),
        };
}
