namespace Fluent.Browser.Engine;

/// <summary>Why an operation cannot be done yet.</summary>
/// <param name="Reason">Completes the sentence "the element …".</param>
internal sealed record Obstacle(string Reason)
{
    /// <summary>A guard cancelled the input.</summary>
    public static Obstacle Missed { get; } =
        new("moved, was covered or lost the focus each time that input was sent, so the input was cancelled");

    /// <summary>The position of the link that found nothing, counting the place's links too.</summary>
    public int? MissingLink { get; init; }

    public IReadOnlyList<string> Hints { get; init; } = [];

    /// <summary>Waiting would not help.</summary>
    public bool IsFinal { get; init; }

    /// <summary>The overlay that must be dismissed first, if that is all that is known to be in the way.</summary>
    public Overlay? Overlay { get; init; }

    /// <summary>A link that matched several elements, which may be why.</summary>
    public Ambiguity? Ambiguity { get; init; }

    public static Obstacle Read(JsonElement json, int firstLink) =>
        new(json.Text("reason"))
        {
            MissingLink = firstLink + json.Find("link")?.GetInt32(),
            Hints = json.Find("hints") is { } hints
                ? [.. hints.EnumerateArray().Select(hint => hint.GetString()!)]
                : [],
            IsFinal = json.IsTrue("final"),
        };
}
