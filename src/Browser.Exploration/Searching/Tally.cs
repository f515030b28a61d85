using System.Runtime.InteropServices;

namespace Fluent.Browser.Exploration;

/// <summary>How often each action and fault ran in a search, and whether that tested anything.</summary>
internal sealed class Tally(Scenario scenario)
{
    private readonly Dictionary<(StepKind Kind, string Name, StepResult Result), int> _counts = [];
    private readonly Dictionary<string, string> _lastReasons = [];
    private readonly HashSet<string> _tested = [];

    public int Runs { get; private set; }

    public int Steps => _counts.Where(count => count.Key.Result == StepResult.Ran).Sum(count => count.Value);

    /// <summary>Says which faults never started, or is null if all did.</summary>
    public string? UntriedFaults =>
        scenario
            .Faults.Select(fault => fault.Name)
            .Where(name => CountOf(StepKind.Start, name, StepResult.Ran) == 0)
            .ToList()
            is [_, ..] names
            ? $"No plan came to {Wording.Enumerate(names)}, so that is untested. Raise the budget, Runs or MaxSteps."
            : null;

    public void Add(Outcome outcome)
    {
        Runs++;
        _tested.UnionWith(outcome.Tested);
        foreach (var (step, result, reason) in outcome.Steps)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(_counts, (step.Kind, step.Name, result), out _)++;
            if (reason is not null)
            {
                _lastReasons[step.Name] = reason;
            }
        }
    }

    /// <summary>What makes the search's silence worthless, or null.</summary>
    public Violation? FindGap() =>
        scenario.Actions.Select(GapIn).Concat(scenario.Promises.Select(GapIn)).FirstOrDefault(gap => gap is not null);

    public Violation? GapIn(Promise promise)
    {
        if (promise.Guarantees == Guarantees.None || _tested.Contains(promise.Name))
        {
            return null;
        }

        var evidence = promise.FollowsTokens
            ? $"no token was ever seen in {Wording.Quote(promise.Name)}. An action must enter step.Token(), and Observe must find it."
            : $"{Wording.Quote(promise.Name)} was always empty. Check what Observe reads.";
        return new(promise.Name, "The search proved nothing", evidence);
    }

    public string ToTable()
    {
        List<(string Name, StepKind Kind)> rows =
        [
            .. scenario.Actions.Select(action => (action.Name, StepKind.Action)),
            .. scenario.Faults.Select(fault => (fault.Name, StepKind.Start)),
        ];
        var width = rows.Max(row => row.Name.Length);
        var lines = rows.Select(row =>
            $"  {(row.Kind == StepKind.Action ? "action" : "fault ")}  {row.Name.PadRight(width)}"
            + string.Concat(Enum.GetValues<StepResult>().Select(result => $"{CountOf(row.Kind, row.Name, result), 9}"))
        );
        return string.Join('\n', lines.Prepend($"{"".PadRight(width + 10)}{"ran", 9}{"skipped", 9}{"gave up", 9}"));
    }

    private Violation? GapIn(UserAction action)
    {
        if (CountOf(StepKind.Action, action.Name, StepResult.Ran) > 0)
        {
            return null;
        }

        var skips = CountOf(StepKind.Action, action.Name, StepResult.Skipped);
        var why =
            _lastReasons.TryGetValue(action.Name, out var reason) ? $"It last gave up with {reason}"
            : skips > 0
                ? $"It was skipped {Wording.Count(skips, "time")}: its condition never held, or it had nothing to pick."
            : "No plan came to it. Raise the budget, Runs or MaxSteps.";
        return new(
            action.Name,
            "The search proved nothing",
            $"the action {Wording.Quote(action.Name)} never ran. {why}"
        );
    }

    private int CountOf(StepKind kind, string name, StepResult result) =>
        _counts.GetValueOrDefault((kind, name, result));
}
