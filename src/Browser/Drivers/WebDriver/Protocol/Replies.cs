namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>Reads what a server that we cannot trust to follow the protocol has sent.</summary>
internal static class Replies
{
    public static string AsText(this JsonElement value, string command) =>
        value.Expect(JsonValueKind.String, command).GetString()!;

    public static JsonElement.ArrayEnumerator AsItems(this JsonElement value, string command) =>
        value.Expect(JsonValueKind.Array, command).EnumerateArray();

    /// <summary>Old servers break Base64 into lines, which only <see cref="Convert"/> allows.</summary>
    public static byte[] AsBytes(this JsonElement value, string command) =>
        Convert.FromBase64String(value.AsText(command));

    /// <exception cref="ProtocolException">The value is of another kind.</exception>
    public static JsonElement Expect(this JsonElement value, JsonValueKind kind, string command) =>
        value.ValueKind == kind
            ? value
            : throw new ProtocolException(
                ProtocolException.UnknownError,
                $"{command} failed: "
                    + "the reply's value is "
                    + $"{(value.ValueKind == JsonValueKind.Undefined ? JsonValueKind.Null : value.ValueKind)}, "
                    + $"and should be {kind}."
            );

    /// <summary>For causes that the protocol gives no code of their own.</summary>
    public static bool Mentions(this ProtocolException error, params string[] causes) =>
        causes.Any(cause => error.Message.Contains(cause, StringComparison.OrdinalIgnoreCase));
}
