namespace Fluent.Browser.Drivers.DevTools;

/// <summary>Puts the page's console calls and exceptions into words.</summary>
internal static class ConsoleEvents
{
    public static void ReportCall(DriverHost host, JsonElement call)
    {
        if (!host.Events.HasListeners<ConsoleMessage>())
        {
            return;
        }

        var level = call.Text("type") switch
        {
            "error" or "assert" => "error",
            "warning" => "warn",
            "debug" or "trace" => "debug",
            _ => "info",
        };
        host.ReportConsole(level, string.Join(' ', call.GetProperty("args").EnumerateArray().Select(Describe)));
    }

    public static void ReportException(DriverHost host, JsonElement details)
    {
        // A thrown string has no stack of its own, and a syntax error has only its place.
        string[] stacks =
        [
            PageStacks.InDescription(details.Find("exception")?.TextOrNull("description") ?? ""),
            PageStacks.OfCallFrames(details),
            details.TextOrNull("url") is null ? "" : PageStacks.OfCallFrame(details),
        ];
        host.ReportPageError(DescribeException(details), stacks.FirstOrDefault(stack => stack.Length > 0, ""));
    }

    /// <summary>The error's name and message, without its stack.</summary>
    public static string DescribeException(JsonElement details) =>
        (details.Find("exception") is { } exception ? Describe(exception) : details.Text("text")).Split("\n    at ")[0];

    private static string Describe(JsonElement value)
    {
        if (value.TextOrNull("subtype") is null or "array" && value.Find("preview") is { } preview)
        {
            var isArray = value.TextOrNull("subtype") == "array";
            var items = preview
                .GetProperty("properties")
                .EnumerateArray()
                .Select(item => isArray ? PreviewOf(item) : $"{item.Text("name")}: {PreviewOf(item)}");
            var inner = string.Join(", ", preview.IsTrue("overflow") ? items.Append("…") : items);
            return isArray ? $"[{inner}]" : $"{{{inner}}}";
        }

        return value.TryGetProperty("value", out var plain)
            ? plain.ValueKind == JsonValueKind.String
                ? plain.GetString()!
                : plain.GetRawText()
            : value.TextOrNull("description") ?? value.TextOrNull("unserializableValue") ?? value.Text("type");
    }

    /// <summary>
    /// The browser cuts the middle out of a long text, and what is left of a secret could not be masked.
    /// </summary>
    private static string? PreviewOf(JsonElement property) =>
        property.TextOrNull("value") is var text
        && text is { Length: 100 }
        && text.Contains('…', StringComparison.Ordinal)
            ? "…"
            : text;
}
