namespace Fluent.Browser.Exploration;

/// <summary>Gives a step its recorded choices again, draws those that it lacks, and records what it gave.</summary>
internal sealed class Chooser(PlanStep step)
{
    private const double ShareOfEachEnd = 0.15;
    private const int MostDraws = 10_000;

    private readonly Random _random = new(step.Seed);
    private readonly List<Choice> _made = [];

    public string Action => step.Name;

    public ImmutableArray<Choice> Made => [.. _made];

    private Choice? Recorded => _made.Count < step.Choices.Length ? step.Choices[_made.Count] : null;

    public int Number(int min, int max)
    {
        var number = Recorded is { Text: null } recorded ? Math.Clamp(recorded.Number, min, max) : Draw(min, max);
        _made.Add(new(number));
        return number;
    }

    /// <param name="tryTake">Says whether a text will do, such as a token that is still free.</param>
    public string Text(Func<Random, string> draw, Func<string, bool> tryTake)
    {
        var drawn = Enumerable.Range(0, MostDraws).Select(_ => draw(_random));
        var text = (Recorded?.Text is { } recorded ? drawn.Prepend(recorded) : drawn).FirstOrDefault(tryTake)
            ?? throw new InvalidOperationException("This run has used up the tokens.");
        _made.Add(new(0, text));
        return text;
    }

    /// <summary>The ends come more often than their share, since bugs gather there, and users meet there.</summary>
    private int Draw(int min, int max) =>
        _random.NextDouble() switch
        {
            < ShareOfEachEnd => min,
            < 2 * ShareOfEachEnd => max,
            _ => (int)_random.NextInt64(min, (long)max + 1),
        };
}
