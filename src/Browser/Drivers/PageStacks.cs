namespace Fluent.Browser.Drivers;

/// <summary>Gives the stack of a page's error one form, whichever protocol told of it.</summary>
internal static class PageStacks
{
    /// <summary>The calls that follow the message in an error's own description.</summary>
    public static string InDescription(string description) =>
        description.IndexOf("\n    at ", StringComparison.Ordinal) is >= 0 and var start
            ? string.Join('\n', description[(start + 1)..].Split('\n', StringSplitOptions.TrimEntries)).TrimEnd()
            : "";

    /// <summary>Reads a <c>stackTrace</c>, which DevTools and BiDi write alike.</summary>
    public static string OfCallFrames(JsonElement error) =>
        string.Join('\n', (error.Find("stackTrace")?.Find("callFrames")?.EnumerateArray() ?? []).Select(OfCallFrame));

    public static string OfCallFrame(JsonElement frame)
    {
        // Both count from 0, and editors from 1.
        var place = FormattableString.Invariant(
            $"{frame.TextOrNull("url")}:{frame.Number("lineNumber") + 1}:{frame.Number("columnNumber") + 1}"
        );
        return frame.TextOrNull("functionName") is { Length: > 0 } name ? $"at {name} ({place})" : $"at {place}";
    }
}
