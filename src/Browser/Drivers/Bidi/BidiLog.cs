using System.Text.RegularExpressions;

namespace Fluent.Browser.Drivers.Bidi;

/// <summary>Puts the page's console calls and exceptions into words.</summary>
internal static partial class BidiLog
{
    public static void Report(DriverHost host, JsonElement entry)
    {
        if (entry.Text("type") == "javascript" && entry.Text("level") == "error")
        {
            ReportError(host, entry.TextOrNull("text") ?? "", PageStacks.OfCallFrames(entry));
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

    /// <summary>
    /// Firefox tells of its own complaints, such as a refused WebSocket or a blocked request, as it does of exceptions.
    /// No script threw those.
    /// </summary>
    private static void ReportError(DriverHost host, string text, string stack)
    {
        if (stack.Length > 0 || StartOfException().IsMatch(text))
        {
            host.ReportPageError(text, stack);
        }
        else
        {
            host.ReportConsole("error", text);
        }
    }

    [GeneratedRegex(@"\A(uncaught exception|[\w$.]*)(:|\z)")]
    private static partial Regex StartOfException();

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
