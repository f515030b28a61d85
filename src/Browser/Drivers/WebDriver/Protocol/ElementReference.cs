namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>
/// An element on the wire. Each dialect has its own key for the id, and some servers mix them, so both are read and
/// both are written.
/// </summary>
internal static class ElementReference
{
    public const string W3CKey = "element-6066-11e4-a52e-4f735466cecf";
    public const string JsonWireKey = "ELEMENT";

    private const string ShadowRootKey = "shadow-6066-11e4-a52e-4f735466cecf";

    public static string? IdOf(JsonElement value) => (value.Find(W3CKey) ?? value.Find(JsonWireKey))?.ToString();

    /// <summary>The id in a reference to an element or a shadow root.</summary>
    public static string? IdOf(JsonObject value) =>
        ((value[W3CKey] ?? value[JsonWireKey] ?? value[ShadowRootKey]) as JsonValue)?.ToString();

    public static JsonObject To(string id) => new() { [W3CKey] = id, [JsonWireKey] = id };

    /// <summary>Gives each element in a reply, at any depth, both keys.</summary>
    public static void Complete(JsonNode? node)
    {
        if (node is JsonObject reference && IsElement(reference) && IdOf(reference) is { } id)
        {
            reference[W3CKey] = id;
            reference[JsonWireKey] = id;
            return;
        }

        foreach (var child in node as JsonArray ?? (node as JsonObject)?.Select(field => field.Value) ?? [])
        {
            Complete(child);
        }
    }

    /// <summary>W3C's key marks an element whatever is beside it. The old one is a word that data may use.</summary>
    private static bool IsElement(JsonObject value) =>
        value.ContainsKey(W3CKey) || (value.Count == 1 && value.ContainsKey(JsonWireKey));
}
