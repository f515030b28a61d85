using CsCheck;
using UnitTests;

namespace ExplorationTests.Logic;

public sealed class JudgeTests
{
    private const Guarantees Everything = (Guarantees)63;

    private static readonly string[] Users = ["ann", "bob", "cy"];

    /// <summary>Tokens in the order in which they were made, the first two by Ann, and a position among them.</summary>
    private static readonly Gen<(string[] Tokens, int At)> Histories = Gen.Select(
            Gen.Int[0, 2].Array[0, 12],
            Gen.Int[0, 100]
        )
        .Select(
            (authors, at) =>
            {
                string[] tokens =
                [
                    .. authors.Prepend(0).Prepend(0).Select((author, index) => $"{Users[author]}-{index:00}"),
                ];
                return (tokens, at % tokens.Length);
            }
        );

    [Fact]
    public void Views_that_all_have_every_token_in_order_break_nothing() =>
        Histories.Holds(history => Broken(LedgerOf(history.Tokens), _ => history.Tokens).Should().BeEmpty());

    [Fact]
    public void A_token_shown_twice_is_a_duplicate() =>
        Histories.Holds(history =>
        {
            var token = history.Tokens[history.At];
            var broken = Broken(LedgerOf(history.Tokens), _ => [.. history.Tokens, token])
                .Should()
                .ContainSingle()
                .Subject;

            $"{broken}".Should().MatchRegex($"^\"rows\" broke NoDuplicates: \\w+ shows \"{token}\" twice.$");
            broken.Tokens.Should().Equal(token);
        });

    [Fact]
    public void A_missing_token_breaks_what_was_promised_of_it() =>
        Gen.Select(Histories, Gen.Bool, Gen.Bool, Gen.Bool)
            .Holds(given =>
            {
                var ((tokens, at), isFinished, wasWitnessed, isRemoved) = given;
                var ledger = LedgerOf(tokens, unfinished: isFinished ? null : tokens[at]);
                var author = tokens[at].Split('-')[0];
                ledger.Note(new View("rows", wasWitnessed ? Users.First(user => user != author) : author, tokens));
                ledger.Remove(isRemoved ? $"around {tokens[at]}." : "");

                var broken = Broken(ledger, _ => [.. tokens.Where(token => token != tokens[at])])
                    .Select(violation => violation.Guarantee)
                    .ToList();

                broken.Contains(Guarantees.NothingLost).Should().Be(wasWitnessed && !isRemoved);
                broken.Contains(Guarantees.Delivered).Should().Be(isFinished && !isRemoved);
                broken.Should().BeSubsetOf([Guarantees.NothingLost, Guarantees.Delivered]);
            });

    [Fact]
    public void Swapped_tokens_break_the_order_only_if_one_user_made_both() =>
        Histories.Holds(history =>
        {
            var (tokens, at) = (history.Tokens, Math.Max(1, history.At));
            string[] swapped = [.. tokens[..(at - 1)], tokens[at], tokens[at - 1], .. tokens[(at + 1)..]];
            var hasOneAuthor = tokens[at].Split('-')[0] == tokens[at - 1].Split('-')[0];

            var broken = Broken(LedgerOf(tokens), user => user == "bob" ? swapped : tokens);

            broken
                .Select(violation => violation.Guarantee)
                .Should()
                .Equal(hasOneAuthor ? [Guarantees.KeepsSenderOrder, Guarantees.Converges] : [Guarantees.Converges]);
            broken[^1]
                .Evidence.Should()
                .Be($"in row {at}, ann shows \"{tokens[at - 1]}\" and bob shows \"{tokens[at]}\".");
        });

    [Fact]
    public void A_newcomer_who_sees_less_breaks_persistence_alone() =>
        Histories.Holds(history =>
            Broken(LedgerOf(history.Tokens), user => user == "newcomer" ? history.Tokens[..history.At] : history.Tokens)
                .Should()
                .ContainSingle()
                .Which.Guarantee.Should()
                .Be(Guarantees.Persists)
        );

    [Fact]
    public void Only_what_is_promised_is_judged() =>
        Gen.Int[0, 63]
            .Holds(flags =>
            {
                var ledger = LedgerOf(["ann-1", "ann-2", "bob-3"]);
                var broken = Broken(
                    ledger,
                    user =>
                        user switch
                        {
                            "ann" => ["ann-2", "ann-1", "ann-1"],
                            "newcomer" => [],
                            _ => ["ann-1", "bob-3"],
                        },
                    (Guarantees)flags
                );

                broken.Sum(violation => (int)violation.Guarantee).Should().Be(flags);
            });

    [Fact]
    public void The_tokens_of_an_action_that_shows_in_another_observation_are_not_due_in_this_one()
    {
        var ledger = LedgerOf(["ann-1", "ann-2"]);
        ledger.Note(new View("title", "bob", ["ann-1"]));

        Broken(ledger, _ => []).Should().BeEmpty();
    }

    private static Ledger LedgerOf(string[] tokens, string? unfinished = null)
    {
        var ledger = new Ledger();
        Array.ForEach(tokens, token => ledger.TryIssue(token, token.Split('-')[0], "say"));
        ledger.Finish(tokens.Where(token => token != unfinished));
        return ledger;
    }

    private static IReadOnlyList<Violation> Broken(
        Ledger ledger,
        Func<string, string[]> shows,
        Guarantees promised = Everything
    )
    {
        var views = Users
            .Append("newcomer")
            .Select(user => new View("rows", user, shows(user)) { IsNewcomer = user == "newcomer" })
            .ToList();
        views.ForEach(ledger.Note);
        return Judge.Find([new("rows", promised)], ledger.Tokens, views);
    }
}
