namespace Fluent.Browser.Exploration;

/// <summary>
/// The actions and faults of a failing plan, each with the chance that the failure needs it. Every try costs a run, so
/// it proposes the cut that is expected to remove the most, and learns from each: probabilistic delta debugging.
/// </summary>
internal sealed class Suspects
{
    private const double Likely = 0.9;
    private const double Possible = 0.5;
    private const double Unlikely = 0.1;
    private const double FarFetched = 0.02;

    /// <summary>For how many steps after an action a fault may still meet what it sent.</summary>
    private const int StepsInFlight = 3;

    private readonly Plan _plan;
    private readonly HashSet<int> _removed = [];

    /// <summary>By the step's index. A healing is not here, since it goes with its start.</summary>
    private readonly Dictionary<int, double> _chances;

    /// <param name="tokens">Those that show the failure.</param>
    public Suspects(Plan plan, IReadOnlyList<string> tokens)
    {
        _plan = plan;
        var culprits = plan.IndexesOf(step => step.Choices.Any(choice => tokens.Contains(choice.Text)));
        _chances = plan.IndexesOf(step => step.Kind != StepKind.Heal)
            .ToDictionary(index => index, index => FirstGuess(index, culprits));
    }

    /// <returns>The indexes of the steps to try without. There are none once all that remain are needed.</returns>
    public IReadOnlyList<int> NextCut()
    {
        List<int> cut = [];
        var success = 1.0;
        foreach (var (index, chance) in _chances.OrderBy(pair => pair.Value).ThenByDescending(pair => pair.Key))
        {
            var expectedGain = cut.Count * success;
            success *= 1 - chance;
            if ((cut.Count + 1) * success <= expectedGain)
            {
                break;
            }

            cut.Add(index);
        }

        return cut;
    }

    public Plan Without(IReadOnlyList<int> cut) =>
        _plan.Without((_, index) => _removed.Contains(index) || cut.Contains(index));

    /// <summary>The plan failed without these.</summary>
    public void Clear(IReadOnlyList<int> cut)
    {
        foreach (var index in cut)
        {
            _chances.Remove(index);
            _removed.Add(index);
        }
    }

    /// <summary>The plan passed without these, so it needs one of them at least.</summary>
    public void Implicate(IReadOnlyList<int> cut)
    {
        if (cut is [var needed])
        {
            _chances.Remove(needed);
            return;
        }

        var anyIsNeeded = 1 - cut.Aggregate(1.0, (noneIsNeeded, index) => noneIsNeeded * (1 - _chances[index]));
        foreach (var index in cut)
        {
            _chances[index] /= anyIsNeeded;
        }
    }

    /// <summary>Most failures need the actions that made their tokens, and a fault that met those.</summary>
    private double FirstGuess(int index, IReadOnlyList<int> culprits)
    {
        if (culprits.Count == 0)
        {
            return Unlikely;
        }

        return culprits.Max(culprit => culprit == index ? Likely : GuessBeside(culprit, index));
    }

    /// <summary>The chance that the step at an index had a part in what befell a culprit's token.</summary>
    private double GuessBeside(int culprit, int index)
    {
        var (victim, step) = (_plan.Steps[culprit], _plan.Steps[index]);
        if (step.Kind == StepKind.Action)
        {
            var mayBeRival = step.Name == victim.Name;
            return mayBeRival ? Unlikely : FarFetched;
        }

        var wasOnMeanwhile = index <= culprit + StepsInFlight && _plan.HealingOf(index) > culprit;
        if (!wasOnMeanwhile)
        {
            return FarFetched;
        }

        return step.User == victim.User ? Possible : Unlikely;
    }
}
