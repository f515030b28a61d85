namespace Fluent.Browser.Queries;

/// <summary>What to do with a query: one of the operations in PageScript/operations.js.</summary>
internal sealed record Operation(string Name, JsonObject? Options = null)
{
    /// <summary>What the error starts with, in the user's words.</summary>
    public string? Message { get; init; }

    /// <summary>Whether an obstacle means that a person could not do it, and not only that a wait ran out.</summary>
    public bool IsAction { get; init; }

    public static Operation Read(Reading reading) => new("read", reading.ToJson());

    public static Operation ReadAll(Reading reading) => new("readAll", reading.ToJson());

    public static Operation Test(Reading state) => new("test", state.ToJson());

    public static Operation Until(Reading state, bool wanted)
    {
        var options = state.ToJson();
        options["wanted"] = wanted;
        return new("until", options);
    }

    /// <summary>Reads the first match, or all, once the values differ from those that gave <paramref name="stamp"/>.</summary>
    public static Operation Watch(Reading reading, bool all, int? stamp)
    {
        var options = reading.ToJson();
        (options["all"], options["stamp"]) = (all, stamp);
        return new("watch", options);
    }

    /// <summary>Reads one of the page facts in PageScript/readers.js.</summary>
    public static Operation PageFact(string fact) => new("page", new JsonObject { ["fact"] = fact });
}
