using System.Text.RegularExpressions;

namespace Fluent.Browser.Engine;

/// <summary>A node of an accessibility tree, or of a snapshot that describes one.</summary>
/// <param name="Role">An ARIA role, <c>text</c>, or a property such as <c>/url</c>.</param>
/// <param name="Name">Its name, or the text or value of those others. Null in a snapshot for any.</param>
/// <param name="States">Such as <c>checked</c>, with the value <c>true</c>, or <c>level</c>.</param>
internal sealed partial record AriaNode(
    string Role,
    string? Name,
    IReadOnlyDictionary<string, string> States,
    List<AriaNode> Children
)
{
    /// <summary>In a snapshot: what the name must match, in place of being equal.</summary>
    public Regex? Pattern { get; init; }

    public bool IsLeaf => Role is "text" or ['/', ..];

    /// <summary>Reads what Engine/Page/Script/snapshot.js gives.</summary>
    public static List<AriaNode> ReadAll(JsonElement nodes) =>
        [
            .. nodes
                .EnumerateArray()
                .Select(node => new AriaNode(
                    node.Text("role"),
                    node.Text("name"),
                    node.Find("states")
                        ?.EnumerateObject()
                        .ToDictionary(state => state.Name, state => state.Value.GetString()!)
                        ?? [],
                    node.Find("children") is { } children ? ReadAll(children) : []
                )),
        ];

    public static IEnumerable<string> Write(IEnumerable<AriaNode> nodes) => nodes.SelectMany(node => node.Write());

    [GeneratedRegex(@"\A\z|\A[\s""'/\[{&*!|>%@`-]|:(\s|\z)|\s#|\s\z")]
    private static partial Regex NeedsQuotes();

    private string WriteText() =>
        Pattern is not null ? $"/{Name}/"
        : NeedsQuotes().IsMatch(Name!) && !(Role == "/url" && Name is ['/', .., not '/']) ? Json.Quote(Name!)
        : Name!;

    private IEnumerable<string> Write()
    {
        if (IsLeaf)
        {
            return [$"- {Role}: {WriteText()}"];
        }

        var name =
            Pattern is not null ? $" /{Name}/"
            : string.IsNullOrEmpty(Name) ? ""
            : $" {Json.Quote(Name)}";
        var states = States.Select(state =>
            state.Value == "true" ? $" [{state.Key}]" : $" [{state.Key}={state.Value}]"
        );
        var head = $"- {Role}{name}{string.Concat(states)}";
        return Children switch
        {
            [] => [head],
            [{ Role: "text" } text] => [$"{head}: {text.WriteText()}"],
            _ => Write(Children).Select(line => $"  {line}").Prepend($"{head}:"),
        };
    }
}
