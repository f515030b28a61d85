using System.Text.RegularExpressions;
using Fluent.Browser.Expect;
using static Fluent.Browser.Expect.Expectations;

namespace UnitTests.Expecting;

public sealed partial class ValueAndSoftTests
{
    [Fact]
    public async Task A_failure_lists_the_other_values_seen()
    {
        var reads = 0;
        var error = await Assert.ThrowsAsync<ExpectationException>(() =>
            Expect(() => Task.FromResult(Math.Min(++reads, 3))).Within(TimeSpan.FromSeconds(2)).ToEqualAsync(9)
        );
        error
            .Message.Should()
            .Be("Expected the value to equal 9.\n  Last seen: 3\n  Seen before: 1, then 2\n  Waited 2000 ms.");
    }

    [Fact]
    public async Task Order_counts_in_a_list_and_not_in_a_set_or_a_dictionary()
    {
        await Expect(() => Task.FromResult<HashSet<int>>([1, 2])).ToEqualAsync([2, 1]);
        await Expect(() => Task.FromResult(new Dictionary<string, int> { ["a"] = 1, ["b"] = 2 }))
            .ToEqualAsync(new() { ["b"] = 2, ["a"] = 1 });
        await Assert.ThrowsAsync<ExpectationException>(() =>
            Expect(() => Task.FromResult<int[]>([1, 2])).Within(TimeSpan.Zero).ToEqualAsync([2, 1])
        );
    }

    [Fact]
    public async Task Soft_failures_are_thrown_together_and_nested_ones_join_them()
    {
        var error = await Assert.ThrowsAsync<ExpectationException>(() =>
            SoftlyAsync(async () =>
            {
                await Miss("first");
                await SoftlyAsync(() => Task.WhenAll(Miss("second"), Task.Run(() => Miss("third"))));
                await Miss("fourth");
            })
        );

        error
            .Message.Should()
            .StartWith("4 soft")
            .And.ContainAll("first", "second", "third", "4) Expected the value to equal \"fourth\"");
    }

    [Fact]
    public async Task Concurrent_soft_bodies_keep_their_failures_apart()
    {
        var errors = await Task.WhenAll(
            Enumerable
                .Range(0, 20)
                .Select(number =>
                    Assert.ThrowsAsync<ExpectationException>(() =>
                        SoftlyAsync(async () =>
                        {
                            await Task.Yield();
                            await Miss($"wish {number}");
                        })
                    )
                )
        );

        errors
            .Index()
            .Should()
            .OnlyContain(error =>
                error.Item.Message.StartsWith("1 soft") && error.Item.Message.Contains($"\"wish {error.Index}\"")
            );
    }

    [Fact]
    public async Task A_body_that_throws_loses_no_soft_failure_and_a_late_matcher_throws_for_itself()
    {
        var (ended, late) = (new TaskCompletionSource(), Task.CompletedTask);
        var error = await Assert.ThrowsAsync<ExpectationException>(() =>
            SoftlyAsync(async () =>
            {
                late = ended.Task.ContinueWith(_ => Miss("late"), TaskScheduler.Default).Unwrap();
                await Miss("early");
                throw new InvalidDataException("stop");
            })
        );
        ended.SetResult();

        (error.InnerException?.Message, error.Message.Contains("early")).Should().Be(("stop", true));
        await Assert.ThrowsAsync<ExpectationException>(() => late);
    }

    [Fact]
    public void A_runaway_regular_expression_times_out() =>
        Assert
            .Throws<ExpectationException>(() => ((TextMatch)Runaway()).IsMatch($"{new string('a', 60)}!"))
            .Message.Should()
            .Contain("timed out");

    [GeneratedRegex(@"^(a|aa)+\1$")]
    private static partial Regex Runaway();

    private static Task Miss(string wish) => Expect(() => Task.FromResult("")).Within(TimeSpan.Zero).ToEqualAsync(wish);
}
