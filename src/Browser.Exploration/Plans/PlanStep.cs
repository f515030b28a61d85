using System.Globalization;

namespace Fluent.Browser.Exploration;

internal enum StepKind
{
    Action,
    Start,
    Heal,
}

/// <summary>What a step chose: a number or a text.</summary>
internal readonly record struct Choice(int Number, string? Text = null)
{
    public override string ToString() =>
        Text is null ? Number.ToString(CultureInfo.InvariantCulture) : Wording.Quote(Text);
}

/// <param name="Name">That of the action or the fault.</param>
internal sealed record PlanStep(string User, StepKind Kind, string Name)
{
    /// <summary>Whether it starts without waiting for other users' steps before it, or for their traffic.</summary>
    public bool Overlaps { get; init; }

    /// <summary>What a stall holds.</summary>
    public NetworkDirection Direction { get; init; }

    public ImmutableArray<Choice> Choices { get; init; } = [];

    /// <summary>For the choices that are not recorded yet.</summary>
    public int Seed { get; init; }

    /// <summary>The step that heals this one's fault.</summary>
    public PlanStep ToHealing() => new(User, StepKind.Heal, Name);

    public bool IsSameFaultAs(PlanStep other) =>
        Kind != StepKind.Action && other.Kind != StepKind.Action && (User, Name) == (other.User, other.Name);
}
