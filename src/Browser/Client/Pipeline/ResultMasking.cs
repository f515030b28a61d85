namespace Fluent.Browser.Client;

/// <summary>Masks the secrets in a command's result, at any depth, before hooks and events see it.</summary>
internal static class ResultMasking
{
    public static object? MaskValue(this SecretVault secrets, object? value) =>
        value switch
        {
            _ when secrets.IsEmpty => value,
            string text => secrets.Mask(text),
            IReadOnlyList<string> texts => texts.Select(secrets.Mask).ToArray(),
            IReadOnlyList<BrowserCookie> cookies => cookies
                .Select(cookie => cookie with { Value = secrets.Mask(cookie.Value) })
                .ToArray(),
            List<object?> items => items.ConvertAll(secrets.MaskValue),
            Dictionary<string, object?> fields => fields.ToDictionary(
                field => field.Key,
                field => secrets.MaskValue(field.Value)
            ),
            JsonArray items => new JsonArray([.. items.Select(item => (JsonNode?)secrets.MaskValue(item))]),
            JsonObject fields => new JsonObject(
                fields.Select(field => KeyValuePair.Create(field.Key, (JsonNode?)secrets.MaskValue(field.Value)))
            ),
            JsonValue leaf => leaf.TryGetValue(out string? text)
                ? JsonValue.Create(secrets.Mask(text))
                : leaf.DeepClone(),
            _ => value,
        };
}
