using System.Text;

namespace Fluent.Browser.Drivers.Bidi;

/// <summary>The protocol's <c>BytesValue</c>, in which headers, cookies and bodies travel.</summary>
internal static class BidiBytes
{
    public static JsonObject Of(string text) => new() { ["type"] = "string", ["value"] = text };

    public static JsonObject Of(ReadOnlySpan<byte> bytes) =>
        new() { ["type"] = "base64", ["value"] = Convert.ToBase64String(bytes) };

    public static string Read(JsonElement bytes) =>
        bytes.Text("type") == "base64"
            ? Encoding.UTF8.GetString(bytes.GetProperty("value").GetBytesFromBase64())
            : bytes.Text("value");

    public static IEnumerable<KeyValuePair<string, string>> ReadHeaders(JsonElement message) =>
        message
            .GetProperty("headers")
            .EnumerateArray()
            .Select(header => KeyValuePair.Create(header.Text("name"), Read(header.GetProperty("value"))));

    public static JsonArray WriteHeaders(IReadOnlyDictionary<string, string> headers) =>
        new([
            .. HeaderSet
                .Split(headers)
                .Select(header => new JsonObject { ["name"] = header.Key, ["value"] = Of(header.Value) }),
        ]);
}
