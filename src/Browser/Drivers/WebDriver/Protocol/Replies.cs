namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>Reads what a server that we cannot trust to follow the protocol has sent.</summary>
internal static class Replies
{
    public static string AsText(this JsonElement value, string command) =>
        value.Expect(JsonValueKind.String, command).GetString()!;

    public static JsonElement.ArrayEnumerator AsItems(this JsonElement value, string command) =>
        value.Expect(JsonValueKind.Array, command).EnumerateArray();

    /// <summary>Old servers break Base64 into lines, which only <see cref="Convert"/> allows.</summary>
    /// <exception cref="ProtocolException">The value is no file in Base64.</exception>
    public static byte[] AsBytes(this JsonElement value, string command)
    {
        var text = value.AsText(command);
        var bytes = new byte[text.Length / 4 * 3];
        return Convert.TryFromBase64String(text, bytes, out var length) && length > 0
            ? bytes[..length]
            : throw new ProtocolException(
                ProtocolException.UnknownError,
                $"{command} failed: the reply's value is {(text.Length == 0 ? "empty" : "not Base64")}."
            );
    }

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
