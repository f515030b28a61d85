namespace Fluent.Browser.Port;

/// <summary>Reads capabilities in the forms that people copy from vendors' docs.</summary>
internal static class CapabilitiesJson
{
    private static readonly JsonDocumentOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        AllowDuplicateProperties = false,
    };

    public static JsonObject Read(string json)
    {
        JsonNode? root;
        try
        {
            root = JsonNode.Parse(json.TrimStart('\uFEFF'), documentOptions: Lenient);
        }
        catch (JsonException error)
        {
            throw new ArgumentException($"The capabilities are not valid JSON: {error.Message}", nameof(json), error);
        }

        if (root is not JsonObject request)
        {
            throw new ArgumentException("The capabilities must be a JSON object.", nameof(json));
        }

        var capabilities = (request["capabilities"] ?? request["desiredCapabilities"]) as JsonObject ?? request;
        if (!capabilities.ContainsKey("alwaysMatch") && !capabilities.ContainsKey("firstMatch"))
        {
            return capabilities;
        }

        var alternatives = capabilities["firstMatch"] as JsonArray ?? [];
        if (alternatives.Count > 1)
        {
            throw new ArgumentException(
                $"firstMatch has {alternatives.Count} entries. Choose one: "
                    + "a session is started with one set of capabilities.",
                nameof(json)
            );
        }

        var merged = new JsonObject();
        foreach (
            var (name, value) in alternatives
                .Prepend(capabilities["alwaysMatch"])
                .OfType<JsonObject>()
                .SelectMany(part => part)
        )
        {
            merged[name] = value?.DeepClone();
        }

        return merged;
    }
}
