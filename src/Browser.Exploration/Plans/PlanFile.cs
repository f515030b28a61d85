using System.Globalization;
using System.Text.Json;

namespace Fluent.Browser.Exploration;

/// <summary>A plan as JSON, with a step on each line, for people to read, edit and commit.</summary>
internal static class PlanFile
{
    private const int FormatVersion = 1;

    private static readonly string[] PlanKeys = ["formatVersion", "seed", "broke", "steps"];
    private static readonly string[] StepKeys = ["user", "action", "start", "heal", "direction", "choices", "overlaps"];

    private static readonly JsonDocumentOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        AllowDuplicateProperties = false,
    };

    /// <param name="broke">The promise, for the reader alone.</param>
    public static string Write(Plan plan, int seed, string broke) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $$"""
            {
              "formatVersion": {{FormatVersion}},
              "seed": {{seed}},
              "broke": {{Wording.Quote(broke)}},
              "steps": [
                {{string.Join(",\n    ", plan.Steps.Select(Write))}}
              ]
            }

            """
        );

    /// <param name="source">What errors call the file.</param>
    /// <exception cref="InvalidDataException">It is no plan, or not one for this vocabulary.</exception>
    public static (Plan Plan, int Seed) Read(string json, Vocabulary vocabulary, string source)
    {
        try
        {
            return Read(JsonElement.Parse(json, Lenient), vocabulary);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            throw new InvalidDataException($"The plan {source} is damaged: {error.Message}", error);
        }
        catch (FormatException error)
        {
            throw new InvalidDataException($"The plan {source} cannot be replayed: {error.Message}", error);
        }
    }

    private static string Write(PlanStep step)
    {
        List<string> fields =
        [
            $"\"user\": {Wording.Quote(step.User)}",
            $"\"{NameOf(step.Kind)}\": {Wording.Quote(step.Name)}",
        ];
        if (step.Direction != NetworkDirection.Both)
        {
            fields.Add($"\"direction\": \"{NameOf(step.Direction)}\"");
        }

        if (!step.Choices.IsEmpty)
        {
            fields.Add($"\"choices\": [{string.Join(", ", step.Choices)}]");
        }

        if (step.Overlaps)
        {
            fields.Add("\"overlaps\": true");
        }

        return $"{{ {string.Join(", ", fields)} }}";
    }

    private static string NameOf<T>(T value)
        where T : struct, Enum => JsonNamingPolicy.CamelCase.ConvertName($"{value}");

    private static (Plan, int) Read(JsonElement root, Vocabulary vocabulary)
    {
        Require(root.ValueKind == JsonValueKind.Object, "it is not a JSON object.");
        var version = WholeNumber(Find(root, "formatVersion"), "\"formatVersion\"");
        Require(
            version <= FormatVersion,
            $"it is of format {version}, from a later version. This one reads format {FormatVersion}."
        );
        Require(version == FormatVersion, $"there is no format {version}.");
        RequireKnownKeys(root, PlanKeys, "it");
        Require(Find(root, "steps") is { ValueKind: JsonValueKind.Array }, "it has no list of \"steps\".");

        var steps = root.GetProperty("steps")
            .EnumerateArray()
            .Select((step, index) => ReadStep(step, index + 1, vocabulary))
            .ToList();
        var plan = new Plan(steps);
        if (plan.Steps.Length < steps.Count)
        {
            var number = Enumerable
                .Range(1, steps.Count)
                .First(count => new Plan(steps.Take(count)).Steps.Length < count);
            throw new FormatException($"step {number} starts a fault that is on already, or heals one that is not.");
        }

        return (plan, Find(root, "seed") is { } seed ? WholeNumber(seed, "\"seed\"") : 0);
    }

    private static PlanStep ReadStep(JsonElement json, int number, Vocabulary vocabulary)
    {
        var where = $"step {number}";
        Require(json.ValueKind == JsonValueKind.Object, $"{where} is not a JSON object.");
        RequireKnownKeys(json, StepKeys, where);
        var kinds = Enum.GetValues<StepKind>().Where(kind => Find(json, NameOf(kind)) is not null).ToList();
        Require(kinds.Count == 1, $"{where} must have one of \"action\", \"start\" and \"heal\".");

        var user = Named("user", "user", vocabulary.Users);
        var name =
            kinds[0] == StepKind.Action
                ? Named("action", "action", [.. vocabulary.Actions.Select(action => action.Name)])
                : Named(NameOf(kinds[0]), "fault", [.. vocabulary.Faults.Select(fault => fault.Name)]);
        var hasDirection = Find(json, "direction") is not null;
        var isStall = kinds[0] == StepKind.Start && name == Fault.Stall.Name;
        Require(isStall || !hasDirection, $"{where} has a \"direction\", which only the start of a stall has.");
        var direction = hasDirection
            ? Named("direction", "direction", [.. Enum.GetValues<NetworkDirection>().Select(NameOf)])
            : "both";

        var overlaps = Find(json, "overlaps")?.ValueKind ?? JsonValueKind.False;
        Require(
            overlaps is JsonValueKind.True or JsonValueKind.False,
            $"\"overlaps\" in {where} must be true or false."
        );
        var choices = Find(json, "choices");
        Require(choices is null or { ValueKind: JsonValueKind.Array }, $"\"choices\" in {where} must be a list.");
        Require(choices is null || kinds[0] == StepKind.Action, $"{where} has \"choices\", which only an action has.");
        return new(user, kinds[0], name)
        {
            Direction = Enum.Parse<NetworkDirection>(direction, ignoreCase: true),
            Overlaps = overlaps == JsonValueKind.True,
            Choices = [.. choices?.EnumerateArray().Select(ReadChoice) ?? []],
            Seed = number,
        };

        Choice ReadChoice(JsonElement choice) =>
            choice.ValueKind == JsonValueKind.String
                ? new(0, choice.GetString())
                : new(WholeNumber(choice, $"a choice in {where} that is no text"));

        string Named(string key, string kind, IReadOnlyList<string> known)
        {
            Require(Find(json, key) is { ValueKind: JsonValueKind.String }, $"{where} needs a text as its \"{key}\".");
            var given = json.GetProperty(key).GetString()!;
            Require(
                known.Contains(given),
                $"{where} names the unknown {kind} {Wording.Quote(given)}. Known: {Wording.QuoteAll(known)}."
            );
            return given;
        }
    }

    private static JsonElement? Find(JsonElement json, string key) =>
        json.TryGetProperty(key, out var value) ? value : null;

    private static int WholeNumber(JsonElement? json, string what) =>
        json is { ValueKind: JsonValueKind.Number } number && number.TryGetInt32(out var value)
            ? value
            : throw new FormatException($"{what} must be a whole number of 32 bits.");

    private static void RequireKnownKeys(JsonElement json, string[] known, string where)
    {
        var unknown = json.EnumerateObject().Select(field => field.Name).Except(known).FirstOrDefault();
        Require(
            unknown is null,
            $"{where} has the unknown key {Wording.Quote(unknown ?? "")}. Known: {Wording.QuoteAll(known)}."
        );
    }

    private static void Require(bool condition, string problem)
    {
        if (!condition)
        {
            throw new FormatException(problem);
        }
    }
}
