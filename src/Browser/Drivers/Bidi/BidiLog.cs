namespace Fluent.Browser.Drivers.Bidi;

/// <summary>Puts the page's console calls and exceptions into words.</summary>
internal static class BidiLog
{
    public static void Report(DriverHost host, JsonElement entry)
    {
        if (entry.Text("type") == "javascript" && entry.Text("level") == "error")
        {
            host.ReportPageError(entry.TextOrNull("text") ?? "", PageStacks.OfCallFrames(entry));
        }
        else if (entry.Text("type") == "console" && host.Events.HasListeners<ConsoleMessage>())
        {
            // Its text is up to the browser, and Firefox's shows nothing of an object. But an error's message is
            // nowhere else.
            var arguments = entry.GetProperty("args").EnumerateArray();
            var text = arguments.Any(argument => argument.Text("type") == "error") ? entry.TextOrNull("text") : null;
            host.ReportConsole(entry.Text("level"), text ?? string.Join(' ', arguments.Select(Describe)));
        }
    }

    private static string DescribeField(JsonElement field) => $"{field[0]}: {Describe(field[1])}";

    private static string Describe(JsonElement remote) =>
        (remote.Text("type"), remote.Find("value")) switch
        {
            ("array", { } items) => $"[{string.Join(", ", items.EnumerateArray().Select(Describe))}]",
            ("object", { } fields) => $"{{{string.Join(", ", fields.EnumerateArray().Select(DescribeField))}}}",
            (_, { ValueKind: JsonValueKind.String } text) => text.GetString()!,
            ("number" or "boolean", { } plain) => plain.GetRawText(),
            (var type, _) => type,
        };
}
