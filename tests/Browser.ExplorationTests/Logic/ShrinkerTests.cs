using CsCheck;
using UnitTests;

namespace ExplorationTests.Logic;

public sealed class ShrinkerTests
{
    private static readonly Violation Lost = new("rows", "lost", "");
    private static readonly Violation Other = new("rows", "other", "");

    private static readonly Gen<Plan> FailingPlans = Samples.Plans.Where(SaysWhileOffline);

    [Fact]
    public void A_failure_is_shrunk_to_the_steps_that_it_needs_and_never_to_another_failure() =>
        FailingPlans.Holds(
            plan =>
            {
                var shrunk = Shrink(plan, (candidate, _) => SaysWhileOffline(candidate) ? Lost : Other);

                shrunk
                    .Outcome.Played.Steps.Select(step => $"{step.Kind} {step.Name} {step.Overlaps}")
                    .Should()
                    .Equal("Start offline False", "Action say False", "Heal offline False");
                (shrunk.Violation, shrunk.Failures, shrunk.Replays).Should().Be((Lost, 5, 5));
            },
            count: 100
        );

    [Fact]
    public void A_token_that_two_faults_lose_is_mostly_traced_to_them_in_a_dozen_tries()
    {
        List<int> lengths = [];
        Samples
            .Plans.Select(WithTokens)
            .Where(plan => Loses(plan) is not null)
            .Holds(
                plan =>
                {
                    var plays = 0;
                    var shrunk = Shrink(plan, Play, () => plays < 12, Loses(plan));

                    lengths.Add(shrunk.Outcome.Played.Steps.Count(step => step.Kind != StepKind.Heal));

                    Violation? Play(Plan candidate, Trial trial)
                    {
                        plays++;
                        return Loses(candidate);
                    }
                },
                count: 100
            );

        lengths.Count(length => length == 3).Should().BeGreaterThanOrEqualTo(90);

        static Plan WithTokens(Plan plan) =>
            new(
                plan.Steps.Select(
                    (step, index) => step.Kind == StepKind.Action ? step with { Choices = [new(0, $"t{index}")] } : step
                )
            );

        static Violation? Loses(Plan plan) =>
            Samples
                .ActionsCutOff(plan)
                .Select(index => Lost with { Tokens = [plan.Steps[index].Choices[0].Text!] })
                .FirstOrDefault();
    }

    [Fact]
    public void A_failure_that_shows_two_times_in_three_is_mostly_shrunk_as_far()
    {
        var random = new Random(1);
        List<int> lengths = [];
        FailingPlans.Holds(
            plan =>
            {
                var shrunk = Shrink(plan, (candidate, _) =>
                    SaysWhileOffline(candidate) && random.Next(3) > 0 ? Lost : null
                );

                SaysWhileOffline(shrunk.Outcome.Played).Should().BeTrue();
                lengths.Add(shrunk.Outcome.Played.Steps.Length);
            },
            count: 100
        );

        lengths.Count(length => length <= 6).Should().BeGreaterThanOrEqualTo(90);
    }

    [Fact]
    public void A_plan_that_only_needed_longer_to_settle_is_not_reported() =>
        FailingPlans.Holds(
            plan =>
            {
                // Any action seems to fail until a thorough run has shown how long settling takes.
                var hasLearnt = false;
                var shrunk = Shrink(plan, (candidate, trial) =>
                {
                    hasLearnt |= trial == Trial.Thorough;
                    var seemsTo = !hasLearnt && candidate.Steps.Any(step => step.Kind == StepKind.Action);
                    return seemsTo || SaysWhileOffline(candidate) ? Lost : null;
                });

                SaysWhileOffline(shrunk.Outcome.Played).Should().BeTrue();
                shrunk.Outcome.Played.Steps.Should().HaveCount(3);
            },
            count: 50
        );

    [Fact]
    public async Task A_race_by_timing_becomes_a_race_by_a_hold()
    {
        var plan = new Plan([
            new("ann", StepKind.Action, "say"),
            new("bob", StepKind.Action, "say") { Overlaps = true },
        ]);
        var shrinker = new Shrinker(
            (candidate, _) => Task.FromResult(OutcomeOf(candidate, Races(candidate) ? Lost : null)),
            () => true,
            () => true
        )
        {
            MayStall = true,
        };

        var shrunk = await shrinker.ShrinkAsync(OutcomeOf(plan, Lost));

        Samples
            .Vocabulary.Describe(shrunk.Outcome.Played)
            .Should()
            .Equal("ann  is stalled", "ann  say", "bob  say", "ann  is released");

        static bool Races(Plan plan) =>
            plan.Steps.Count(step => step.Name == "say") == 2
            && (plan.Steps[0].Name == "stall" || plan.Steps[^1].Overlaps);
    }

    [Fact]
    public void A_failure_that_never_repeats_stays_as_it_was_found() =>
        FailingPlans.Holds(
            plan =>
            {
                var shrunk = Shrink(plan, (_, _) => null);

                ($"{shrunk.Outcome.Played}", shrunk.Failures, shrunk.Replays).Should().Be(($"{plan}", 0, 5));
            },
            count: 20
        );

    [Fact]
    public void When_time_is_up_only_the_replays_of_the_result_follow() =>
        Gen.Select(FailingPlans, Gen.Int[0, 10])
            .Holds(
                given =>
                {
                    var plays = 0;
                    var shrunk = Shrink(
                        given.Item1,
                        (candidate, _) => ++plays > 0 && SaysWhileOffline(candidate) ? Lost : null,
                        () => plays < given.Item2
                    );

                    plays.Should().BeLessThanOrEqualTo(given.Item2 + 5);
                    SaysWhileOffline(shrunk.Outcome.Played).Should().BeTrue();
                },
                count: 100
            );

    private static bool SaysWhileOffline(Plan plan) =>
        plan
            .Steps.Index()
            .Any(step =>
                step.Item.Name == "say"
                && new Plan(plan.Steps.Take(step.Index)).OpenFaults.Any(start =>
                    (start.User, start.Name) == (step.Item.User, "offline")
                )
            );

    private static Outcome OutcomeOf(Plan plan, Violation? violation) =>
        new(
            [.. plan.Steps.Select(step => new StepOutcome(step, StepResult.Ran))],
            violation is null ? [] : [violation]
        );

    private static Shrunk Shrink(
        Plan plan,
        Func<Plan, Trial, Violation?> play,
        Func<bool>? mayTry = null,
        Violation? found = null
    ) =>
        new Shrinker(
            (candidate, trial) => Task.FromResult(OutcomeOf(candidate, play(candidate, trial))),
            mayTry ?? (() => true),
            () => true
        )
            .ShrinkAsync(OutcomeOf(plan, found ?? Lost))
            .GetAwaiter()
            .GetResult();
}
