namespace Fluent.Browser.Queries;

/// <summary>Names one of the readers in PageScript/readers.js.</summary>
internal sealed record Reading(string Reader, string? Argument = null)
{
    public static Reading Node { get; } = new("node");

    public static Reading Text { get; } = new("text");

    public static Reading Value { get; } = new("value");

    public static Reading Existing { get; } = new("existing");

    public static Reading Displayed { get; } = new("displayed");

    public static Reading Enabled { get; } = new("enabled");

    public static Reading Clickable { get; } = new("clickable");

    public static Reading Selected { get; } = new("selected");

    public static Reading Stable { get; } = new("stable");

    /// <summary>Gives null if the element is in the state that a reader names, and otherwise the reason, which may be empty.</summary>
    public static Reading WhyNot(string state) => new("whyNot", state);

    public JsonObject ToJson() => new() { ["reader"] = Reader, ["argument"] = Argument };
}
