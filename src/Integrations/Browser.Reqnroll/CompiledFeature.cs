using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;

namespace Fluent.Browser.Reqnroll;

/// <summary>
/// A feature as Reqnroll embeds it in the test assembly, in Cucumber messages: one scenario for each row, with the
/// background's steps.
/// </summary>
/// <param name="Path">From the project's folder.</param>
internal sealed record CompiledFeature(string Path, string Title, IReadOnlyList<CompiledFeature.Scenario> Scenarios)
{
    private static readonly ConditionalWeakTable<Assembly, List<CompiledFeature>> ByAssembly = [];

    public static CompiledFeature? Find(Assembly assembly, string? folder, string title) =>
        ByAssembly
            .GetValue(assembly, ReadAll)
            .Find(feature =>
                feature.Title == title && feature.Path[..Math.Max(0, feature.Path.LastIndexOf('/'))] == (folder ?? "")
            );

    private static List<CompiledFeature> ReadAll(Assembly assembly) =>
        [
            .. assembly
                .GetManifestResourceNames()
                .Where(name => name.EndsWith(".feature.ndjson", StringComparison.Ordinal))
                .Select(name => Read(assembly.GetManifestResourceStream(name)!))
                .OfType<CompiledFeature>(),
        ];

    private static CompiledFeature? Read(Stream resource)
    {
        using var reader = new StreamReader(resource);
        var messages = reader
            .ReadToEnd()
            .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Select(line => JsonNode.Parse(line)!)
            .ToList();
        if (
            messages
                .Select(message => message["gherkinDocument"])
                .FirstOrDefault(document => document?["feature"] is not null)
            is not { } document
        )
        {
            return null;
        }

        var keywords = ObjectsIn(document)
            .Where(node => node.ContainsKey("id"))
            .ToLookup(node => $"{node["id"]}", node => $"{node["keyword"]}");
        var scenarios = messages
            .Select(message => message["pickle"])
            .OfType<JsonNode>()
            .Select(pickle => new Scenario(
                $"{pickle["name"]}",
                pickle["tags"]!
                    .AsArray()
                    .Any(tag => $"{tag!["name"]}".Equals("@ignore", StringComparison.OrdinalIgnoreCase)),
                [
                    .. pickle["steps"]!
                        .AsArray()
                        .Select(step => $"{keywords[$"{step!["astNodeIds"]![0]}"].FirstOrDefault()}{step["text"]}"),
                ]
            ));
        return new CompiledFeature(
            $"{document["uri"]}".Replace('\\', '/'),
            $"{document["feature"]!["name"]}",
            [.. scenarios]
        );
    }

    private static IEnumerable<JsonObject> ObjectsIn(JsonNode? node) =>
        node switch
        {
            JsonObject fields => fields.SelectMany(field => ObjectsIn(field.Value)).Prepend(fields),
            JsonArray items => items.SelectMany(ObjectsIn),
            _ => [],
        };

    internal sealed record Scenario(string Title, bool IsIgnored, IReadOnlyList<string> Steps);
}
