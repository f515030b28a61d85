namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>A field of a request's body.</summary>
/// <param name="Types">The alternatives, such as <c>string[]</c> and <c>null</c>.</param>
internal sealed record EndpointField(string Name, bool IsOptional, string[] Types)
{
    private const string ArraySuffix = "[]";
    private static readonly string[] KnownTypes = ["string", "number", "boolean", "object", "null", "any"];

    /// <param name="declaration">Such as <c>script?:number|null</c>.</param>
    public static EndpointField Parse(string declaration, string parameterName) =>
        declaration.Split(':') is [[not '?', ..] name, var union]
        && union.Split('|') is var types
        && types.All(type => KnownTypes.Contains(ItemTypeOf(type) ?? type))
            ? new EndpointField(name.TrimEnd('?'), name.EndsWith('?'), types)
            : throw new ArgumentException(
                $"\"{declaration}\" is not a field. Write name:type or name?:type, "
                    + $"with one of {string.Join(", ", KnownTypes)}.",
                parameterName
            );

    public static string TypeOf(JsonNode? value) =>
        value?.GetValueKind() switch
        {
            JsonValueKind.String => "string",
            JsonValueKind.Number => "number",
            JsonValueKind.True or JsonValueKind.False => "boolean",
            JsonValueKind.Object => "object",
            JsonValueKind.Array => "array",
            _ => "null",
        };

    public bool Accepts(JsonNode? value) => Types.Any(type => Is(value, type));

    public override string ToString() => $"{Name}{(IsOptional ? "?" : "")}: {string.Join('|', Types)}";

    private static string? ItemTypeOf(string type) =>
        type.EndsWith(ArraySuffix, StringComparison.Ordinal) ? type[..^ArraySuffix.Length] : null;

    private static bool Is(JsonNode? value, string type) =>
        ItemTypeOf(type) is { } itemType
            ? value is JsonArray items && items.All(item => Is(item, itemType))
            : type == "any" || type == TypeOf(value);
}
