using Fluent.Browser.Expect;
using Fluent.Browser.FluentAssertions;
using FluentAssertions.Execution;
using static Fluent.Browser.Expect.Expectations;

namespace ConformanceTests.Matchers;

public sealed class ExpectationTests : Conformance
{
    [Fact]
    public async Task Nothing_never_passes_and_a_broken_question_fails_at_once()
    {
        await Show("<p id=total>10</p><ul><li>a<li hidden>b</ul>");
        var missing = Expect(Browser.Find("#totl")).Within(TimeSpan.Zero).Not;

        await missing.ToBeDisplayedAsync();
        await Fails<ExpectationException>(() => missing.ToHaveTextAsync("Free"), "Nearly matched: #total");
        await Fails<ExpectationException>(
            () => missing.ToSatisfyAsync("anything", _ => Task.FromResult(false)),
            "nothing"
        );
        await Fails<ExpectationException>(
            () => Expect(Browser.Find("p")).Within(TimeSpan.Zero).Not.ToBeCheckedAsync(),
            "cannot be checked"
        );
        await Fails<ExpectationException>(
            () => Expect(Browser.FindAll("i")).Within(TimeSpan.Zero).ToBeDisplayedAsync(),
            "0 of 0"
        );
        await Fails<ExpectationException>(
            () => Expect(Browser.FindAll("li")).Within(TimeSpan.Zero).Not.ToBeDisplayedAsync(),
            "1 of 2"
        );
        await Fails<SelectorSyntaxException>(() => Expect(Browser.Find("p[[")).Within(Endless).Not.ToExistAsync());
        await Browser.DisposeAsync();
        await Fails<SessionClosedException>(() => missing.Within(Endless).ToExistAsync());
    }

    [Fact]
    public async Task A_long_text_gets_a_diff_with_the_reason_and_the_stack_starts_here()
    {
        const string Text = "It was the best of times, it was the worst of times, it was the age of wisdom";
        await Show($"<p>{Text}");
        try
        {
            await Expect(Browser.Find("p"))
                .Within(TimeSpan.Zero)
                .Because("it was edited")
                .ToHaveTextAsync(Text.Replace("worst", "first", StringComparison.Ordinal));
            Assert.Fail("It passed.");
        }
        catch (ExpectationException error)
        {
            error
                .Message.Should()
                .Contain(", because it was edited.")
                .And.Contain("Diff: … it was the [-first-] {+worst+} of times, it …");
            error
                .StackTrace!.Split('\n')[0]
                .Should()
                .Contain(nameof(A_long_text_gets_a_diff_with_the_reason_and_the_stack_starts_here));
        }
    }

    [Fact]
    public async Task FluentAssertions_gets_the_same_matchers_with_reasons_and_scopes()
    {
        await Show("<p id=it>{old}</p>");
        await Soon("it.textContent = '{new}'");
        await Browser.Find("p").Should().HaveTextAsync("{new}");
        await Browser.FindAll("p").Should().NotHaveCountAsync(2);

        var error = await Record.ExceptionAsync(async () =>
        {
            using var scope = new AssertionScope();
            await Browser.Find("p").Should().Within(TimeSpan.Zero).HaveTextAsync("first", "{0} said so", "Ann");
            await Browser.Should().Within(TimeSpan.Zero).HaveTitleAsync("second");
        });
        error!
            .Message.Should()
            .Contain("\"first\", because Ann said so")
            .And.Contain("\"{new}\"")
            .And.Contain("\"second\"");
    }
}
