namespace Fluent.Browser.Testing;

/// <summary>Users' JSON on its way into the results tree.</summary>
internal static class ReportJson
{
    /// <summary>A copy in which each string has been through <paramref name="map"/>, with the name of the field that holds it.</summary>
    public static JsonNode? MapText(JsonNode? node, Func<string, string, string> map, string name = "") => node switch
    {
        JsonObject fields => new JsonObject(fields.Select(field => KeyValuePair.Create(field.Key, MapText(field.Value, map, field.Key)))),
        JsonArray items => new JsonArray([.. items.Select(item => MapText(item, map, name))]),
        JsonValue leaf when leaf.TryGetValue(out string? text) => map(name, text),
        _ => node?.DeepClone(),
    };
}
