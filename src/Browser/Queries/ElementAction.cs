namespace Fluent.Browser.Queries;

/// <summary>Something that a person does to an element.</summary>
/// <param name="Kind">One of the preparations in PageScript/actions.js.</param>
/// <param name="Input">The input to send once the element is ready. None, if the page did the whole job.</param>
internal sealed record ElementAction(string Kind, Func<ReadyElement, IReadOnlyList<InputStep>> Input)
{
    /// <summary>What the preparation needs to know.</summary>
    public JsonNode? Argument { get; init; }

    /// <summary>Where to point, from the middle of the element. Null for wherever it can be reached.</summary>
    public ViewportPoint? Offset { get; init; }

    /// <summary>The rest of a gesture, once its first input is known to have landed. It still has the session's turn.</summary>
    public Func<ReadyElement, CancellationToken, Task>? Then { get; init; }

    /// <summary>Lifts what <see cref="Input"/> holds down, if that missed or <see cref="Then"/> failed.</summary>
    public IReadOnlyList<InputStep> Undo { get; init; } = [];

    /// <summary>Whether the page must remember the field, to cover it in a trace.</summary>
    public bool IsSecret { get; init; }

    public bool UsesPointer { get; private init; }

    public static ElementAction Pointer(string kind, Func<ViewportPoint, IReadOnlyList<InputStep>> input) =>
        new(kind, ready => ready.Point is { } point ? input(point) : []) { UsesPointer = true };

    /// <param name="stage"><c>dry</c> only checks; <c>reach</c> also scrolls; <c>go</c> also focuses, arms the guard, or does the job.</param>
    /// <param name="careful">Whether an earlier try missed.</param>
    public Operation Preparation(string stage, string? guard = null, bool careful = false)
    {
        var options = new JsonObject
        {
            ["kind"] = Kind,
            ["stage"] = stage,
            ["guard"] = guard,
            ["careful"] = careful,
            ["secret"] = IsSecret,
            ["offset"] = Offset?.ToJson(),
            ["argument"] = Argument?.DeepClone(),
        };
        return new Operation("prepare", options) { IsAction = true };
    }
}
