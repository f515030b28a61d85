using System.Security.Cryptography;

namespace Fluent.Browser.Exploration;

/// <summary>
/// Makes the plan of one run, from nothing but the seed and the run's number. Each run has its own mix of actions and
/// faults, since a bug that one of them causes is often hidden by another.
/// </summary>
internal sealed class Planner
{
    private const double ShareOfRaces = 0.4;
    private const double ShareOfInterruptions = 0.6;

    private readonly Vocabulary _vocabulary;
    private readonly Random _random;
    private readonly List<PlanStep> _steps = [];
    private readonly List<PlanStep> _open = [];
    private readonly IReadOnlyList<(string Name, int Weight)> _actions;
    private readonly IReadOnlyList<Fault> _faults;
    private readonly double _faultRate;
    private readonly double _overlapRate;

    private Planner(Vocabulary vocabulary, Random random, bool usesEverything)
    {
        _vocabulary = vocabulary;
        _random = random;
        _actions = usesEverything ? vocabulary.Actions : SomeOf(vocabulary.Actions, 0.7);
        _faults = usesEverything ? vocabulary.Faults : SomeOf(vocabulary.Faults, 0.7);
        _faultRate = OneOf([0.15, 0.25, 0.35]);
        _overlapRate = OneOf([0, 0.15, 0.5]);
    }

    private IReadOnlyList<string> PresentUsers =>
        [
            .. _vocabulary.Users.Where(user =>
                !_open.Exists(start => start.User == user && KindOf(start) == FaultKind.Reload)
            ),
        ];

    /// <param name="run">From 1. The first starts with each action in turn, to show that the description works.</param>
    public static Plan Make(Vocabulary vocabulary, int seed, int run, int maxSteps)
    {
        var planner = new Planner(vocabulary, new Random(Mix(seed, run)), usesEverything: run == 1);
        var length = planner._random.Next(Math.Max(1, maxSteps / 3) - 1, maxSteps) + 1;
        if (run == 1)
        {
            length = Math.Min(maxSteps, length + vocabulary.Actions.Count);
            foreach (var (name, _) in vocabulary.Actions)
            {
                planner._steps.Add(
                    new(planner.OneOf(vocabulary.Users), StepKind.Action, name) { Seed = planner._random.Next() }
                );
            }
        }

        while (planner._steps.Count < length)
        {
            planner.AddSome();
        }

        return new Plan(planner._steps.Take(length));
    }

    /// <summary>Seeds that are close give <see cref="Random"/> sequences that are alike.</summary>
    private static int Mix(int seed, int run) =>
        BitConverter.ToInt32(SHA256.HashData([.. BitConverter.GetBytes(seed), .. BitConverter.GetBytes(run)]));

    private void AddSome()
    {
        var present = PresentUsers;
        var healRate = 0.18 * _open.Count;
        if (present.Count == 0 || Chance(healRate))
        {
            Heal(OneOf(_open));
        }
        else if (_faults.Count == 0 || !Chance(_faultRate))
        {
            // What a user does during a fault is what tests the handling of it.
            var troubled = present.Where(user => _open.Exists(start => start.User == user)).ToList();
            Act(OneOf(troubled.Count > 0 && Chance(0.5) ? troubled : present));
        }
        else if (OneOf(_faults) is var fault && fault.Kind == FaultKind.Stall && Chance(ShareOfRaces))
        {
            AddRace(fault);
        }
        else if (_faults.Count > 1 && Chance(ShareOfInterruptions))
        {
            AddInterruption(OneOf(present));
        }
        else
        {
            // Some bugs take several faults at once.
            var isPiledOn = _open.Count > 0 && Chance(0.4);
            Start(isPiledOn ? OneOf(_open).User : OneOf(present), fault);
        }
    }

    /// <summary>Stalls several users one by one, lets each act, and releases them in any order.</summary>
    private void AddRace(Fault stall)
    {
        var racers = Shuffled(PresentUsers).Take(_random.Next(2, 4)).ToList();
        racers.ForEach(user => Start(user, stall));
        foreach (var user in Shuffled(racers))
        {
            Act(user);
        }

        foreach (var start in Shuffled(_open.Where(start => start.Name == stall.Name)))
        {
            Heal(start);
        }
    }

    /// <summary>
    /// One fault keeps what a user does from being finished, and another strikes meanwhile, as an outage does while a
    /// message is on its way. Steps drawn one by one would meet like that in one run of a hundred.
    /// </summary>
    private void AddInterruption(string user)
    {
        var first = OneOf([.. _faults.Where(fault => fault.Kind != FaultKind.Reload)]);
        Start(user, first, [NetworkDirection.Upload, NetworkDirection.Both]);
        for (var actions = _random.Next(1, 3); actions > 0; actions--)
        {
            Act(user);
        }

        Start(user, OneOf([.. _faults.Where(fault => fault != first)]));
    }

    private void Act(string user)
    {
        var ticket = _random.NextInt64(_actions.Sum(action => (long)action.Weight));
        var name = _actions.First(action => (ticket -= action.Weight) < 0).Name;
        _steps.Add(new(user, StepKind.Action, name) { Overlaps = Chance(_overlapRate), Seed = _random.Next() });
    }

    /// <param name="directions">What a stall may hold. By default it is any.</param>
    private void Start(string user, Fault fault, NetworkDirection[]? directions = null)
    {
        var isOpen = _open.Exists(start =>
            start.Name == fault.Name && (start.User == user || fault.Kind == FaultKind.Custom)
        );
        if (isOpen || !PresentUsers.Contains(user))
        {
            return;
        }

        directions ??= Enum.GetValues<NetworkDirection>();
        var direction = fault.Kind == FaultKind.Stall ? OneOf(directions) : default;
        _steps.Add(new(user, StepKind.Start, fault.Name) { Direction = direction });
        _open.Add(_steps[^1]);
    }

    private void Heal(PlanStep start)
    {
        // Nobody can load a page without a network.
        var needsNetwork = KindOf(start) == FaultKind.Reload;
        var healed = _open.Where(other =>
            other != start && needsNetwork && (other.User == start.User || KindOf(other) == FaultKind.Custom)
        );
        foreach (var each in healed.Append(start).ToList())
        {
            _open.Remove(each);
            _steps.Add(each.ToHealing());
        }
    }

    private FaultKind KindOf(PlanStep start) => _vocabulary.FaultOf(start).Kind;

    private bool Chance(double probability) => _random.NextDouble() < probability;

    private T OneOf<T>(IReadOnlyList<T> items) => items[_random.Next(items.Count)];

    private T[] Shuffled<T>(IEnumerable<T> items)
    {
        T[] copy = [.. items];
        _random.Shuffle(copy);
        return copy;
    }

    /// <summary>At least one, if there are any.</summary>
    private List<T> SomeOf<T>(IReadOnlyList<T> items, double share) =>
        items.Where(_ => Chance(share)).ToList() is var some && (some.Count > 0 || items.Count == 0)
            ? some
            : [OneOf(items)];
}
