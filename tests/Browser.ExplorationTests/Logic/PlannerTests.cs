using CsCheck;
using UnitTests;

namespace ExplorationTests.Logic;

public sealed class PlannerTests
{
    [Fact]
    public void A_seed_and_a_run_always_give_the_same_plan_within_the_limit_and_the_next_run_another() =>
        Gen.Select(Gen.Int, Gen.Int[1, 50], Gen.Int[12, 60])
            .Holds(given =>
            {
                var (seed, run, limit) = given;
                var plan = Planner.Make(Samples.Vocabulary, seed, run, limit);

                plan.Steps.Length.Should().BeInRange(limit / 3, limit);
                Planner.Make(Samples.Vocabulary, seed, run, limit).Steps.Should().Equal(plan.Steps);
                Planner.Make(Samples.Vocabulary, seed, run + 1, limit).Steps.Should().NotEqual(plan.Steps);
            });

    [Fact]
    public void Nobody_acts_while_away_or_comes_back_without_a_network_and_a_custom_fault_is_on_once() =>
        Samples.Plans.Holds(plan =>
        {
            foreach (var (index, step) in plan.Steps.Index())
            {
                var open = new Plan(plan.Steps.Take(index)).OpenFaults;
                var own = open.Where(start => start.User == step.User).Select(start => start.Name).ToList();
                if (step.Kind != StepKind.Heal)
                {
                    own.Should().NotContain("reload");
                }
                else if (step.Name == "reload")
                {
                    own.Should().Equal("reload");
                }

                open.Count(start => start.Name == "restart").Should().BeLessThan(2);
            }
        });

    [Fact]
    public void The_first_run_has_every_action_and_later_runs_vary_the_mix()
    {
        Gen.Int.Holds(seed =>
            Planner.Make(Samples.Vocabulary, seed, 1, 2).Steps.Select(step => step.Name).Should().Equal("say", "ta\"g")
        );

        var plans = Enumerable.Range(2, 200).Select(run => Planner.Make(Samples.Vocabulary, 1, run, 30)).ToList();
        foreach (var name in Samples.Vocabulary.Faults.Select(fault => fault.Name).Append("say"))
        {
            plans.Count(plan => plan.Steps.Any(step => step.Name == name)).Should().BeInRange(40, 180, name);
        }

        plans
            .Should()
            .Contain(plan => plan.Steps.Any(step => step.Overlaps))
            .And.Contain(plan => !plan.Steps.Any(step => step.Overlaps));
    }

    [Fact]
    public void One_plan_in_twenty_takes_a_user_offline_while_what_they_did_is_on_its_way()
    {
        var plans = Enumerable.Range(1, 1000).Select(run => Planner.Make(Samples.Vocabulary, 1, run, 30));

        plans.Count(plan => Samples.ActionsCutOff(plan).Any()).Should().BeGreaterThanOrEqualTo(50);
    }

    [Fact]
    public void Recorded_choices_come_again_fitted_to_their_range() =>
        Gen.Select(Gen.Int, Gen.Int[-50, 50], Gen.Int[0, 100])
            .Holds(given =>
            {
                var (seed, min, span) = given;
                var step = new PlanStep("ann", StepKind.Action, "say") { Seed = seed };
                var first = new Chooser(step);
                var number = first.Number(int.MinValue, int.MaxValue);
                var text = first.Text(AwkwardText.Draw, _ => true);

                var again = new Chooser(step with { Seed = 0, Choices = first.Made });

                again.Number(min, min + span).Should().Be(Math.Clamp(number, min, min + span));
                again.Text(AwkwardText.Draw, _ => true).Should().Be(text);
            });

    [Fact]
    public void No_token_is_a_part_of_another_or_of_what_was_there()
    {
        var ledger = new Ledger();
        ledger.StartFrom([new View("rows", "ann", ["ann-b2b 一"])]);
        var chooser = new Chooser(new("ann", StepKind.Action, "say") { Choices = [new(0, "ann-b2b"), new(0, "一")] });

        var tokens = Enumerable
            .Range(0, 600)
            .Select(index =>
                chooser.Text(
                    random =>
                        index % 2 == 1
                            ? TokenShapes.Character(random)
                            : TokenShapes.Word(index % 4 == 0 ? "Ann" : "Jo Ann", random),
                    token => ledger.TryIssue(token, "ann", "say")
                )
            )
            .ToList();

        var all = $"ann-b2b 一 {string.Join(' ', tokens)}";
        tokens.Should().OnlyContain(token => all.Split(token, StringSplitOptions.None).Length == 2);
    }
}
