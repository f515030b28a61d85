using CsCheck;
using UnitTests;

namespace ExplorationTests.Logic;

public sealed class PlanFileTests
{
    private static readonly string Kept = File.ReadAllText(
        Path.Combine(AppContext.BaseDirectory, "Formats", "plan-1.json")
    );

    [Fact]
    public void The_kept_file_of_format_1_opens_whole_and_is_written_the_same()
    {
        var (plan, seed) = Read(Kept);

        Samples
            .Vocabulary.Describe(plan)
            .Should()
            .Equal(
                "ann  starts to lose replies",
                "bob  is stalled in sending",
                "ann  say \"ann-k7q\" 3",
                "bob  say \"bob-x2x\" -1, at the same time",
                "ann  is reconnected"
            );
        PlanFile.Write(plan, seed, "\"messages\" broke NoDuplicates").Should().Be(Kept);
    }

    [Fact]
    public void Any_plan_with_any_choices_is_read_as_it_was_written() =>
        Gen.Select(Samples.Plans, Gen.Int)
            .Holds(given =>
            {
                var random = new Random(given.Item2);
                var plan = new Plan(
                    given.Item1.Steps.Select(step =>
                        step.Kind == StepKind.Action
                            ? step with
                            {
                                Choices = [new(random.Next()), new(0, AwkwardText.Draw(random))],
                            }
                            : step
                    )
                );

                $"{Read(PlanFile.Write(plan, 7, "</script>")).Plan}".Should().Be($"{plan}");
            });

    [Theory]
    [InlineData("\"formatVersion\": 1", "\"formatVersion\": 2", "of format 2, from a later version")]
    [InlineData("\"formatVersion\": 1,", "", "\"formatVersion\" must be a whole number")]
    [InlineData("\"bob\", \"start\"", "\"dan\", \"start\"", "step 2 names the unknown user \"dan\". Known: \"ann\"")]
    [InlineData(
        "\"say\", \"choices\": [\"ann",
        "\"shout\", \"choices\": [\"ann",
        "step 3 names the unknown action \"shout\""
    )]
    [InlineData("\"stall\"", "\"flood\"", "step 2 names the unknown fault \"flood\"")]
    [InlineData("\"overlaps\"", "\"overlap\"", "step 4 has the unknown key \"overlap\"")]
    [InlineData(
        "\"heal\": \"loseReplies\"",
        "\"heal\": \"offline\"",
        "step 5 starts a fault that is on already, or heals one that is not"
    )]
    [InlineData("-1]", "1.5]", "a choice in step 4")]
    [InlineData("]\n}", "", "is damaged")]
    public void A_bad_plan_says_what_is_wrong(string good, string bad, string mention) =>
        Assert
            .Throws<InvalidDataException>(() => Read(Kept.Replace(good, bad, StringComparison.Ordinal)))
            .Message.Should()
            .StartWith("The plan x.json")
            .And.Contain(mention);

    [Fact]
    public void A_mangled_plan_is_read_or_refused_and_nothing_else()
    {
        string[] pieces = ["", "null", "[", "{}", "\"", "1e99", "\\ud800", ",", "true", "\0"];
        Gen.Select(Gen.Int[0, Kept.Length - 12], Gen.Int[0, 12], Gen.Int[0, pieces.Length - 1])
            .Holds(
                edit =>
                {
                    var error = Record.Exception(() =>
                        Read(Kept.Remove(edit.Item1, edit.Item2).Insert(edit.Item1, pieces[edit.Item3]))
                    );
                    (error is null or InvalidDataException).Should().BeTrue($"{error}");
                },
                count: 5000
            );
    }

    [Fact]
    public void A_plan_with_any_value_out_of_place_is_read_or_refused() =>
        Fuzz.Mangled(Kept)
            .ToList()
            .ForEach(json => Fuzz.AnswersOrRefuses<InvalidDataException>(json, () => Read(json)));

    [Theory]
    [InlineData("90s", 90)]
    [InlineData(" 1.5 M", 90)]
    [InlineData("2h", 7200)]
    public void The_environment_sets_the_budget_and_the_seed(string budget, int seconds)
    {
        var options = Variables.Apply(new() { Seed = 1 }, name => name == Variables.Budget ? budget : "-5");

        (options.Budget, options.Seed).Should().Be((TimeSpan.FromSeconds(seconds), -5));
    }

    [Theory]
    [InlineData(Variables.Budget, "90")]
    [InlineData(Variables.Budget, "0s")]
    [InlineData(Variables.Seed, "lucky")]
    public void A_bad_variable_is_named(string variable, string value) =>
        Assert
            .Throws<FormatException>(() => Variables.Apply(new(), name => name == variable ? value : null))
            .Message.Should()
            .Contain(variable)
            .And.Contain(value);

    private static (Plan Plan, int Seed) Read(string json) => PlanFile.Read(json, Samples.Vocabulary, "x.json");
}
