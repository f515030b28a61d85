using System.Text.RegularExpressions;
using Fluent.Browser.Expect;
using static Fluent.Browser.Expect.Expectations;

namespace ConformanceTests.Matchers;

public sealed partial class MatcherTests : Conformance
{
    private const string Cart = "<p id=total>Total:&nbsp;10\n €</p><ul id=list><li>tea</ul>";

    [Fact]
    public async Task Matchers_wait_and_each_is_one_command()
    {
        await Show(Cart);
        await Soon("total.textContent = 'Total: 12 €'; list.innerHTML += '<li>milk'");
        var commands = RecordCommands();

        await Expect(Browser.Find("#total")).ToHaveTextAsync(Twelve());
        await Expect(Browser.Find("#total")).ToHaveTextAsync(TextMatch.Containing("TOTAL").IgnoringCase());
        await Expect(Browser.FindAll("li")).ToHaveCountAsync(2);
        await Expect(Browser.Find("ul")).ToBeDisplayedAsync();
        await Expect(Browser.Find(".none")).Not.ToBeDisplayedAsync();
        await Expect(Browser.Find(".none")).Not.ToExistAsync();

        commands.Should().Equal("/ToHaveText", "/ToHaveText", "/ToHaveCount", "/ToBeDisplayed", "/ToBeDisplayed", "/ToExist");
    }

    [Fact]
    public async Task A_failure_shows_the_wish_and_the_fact_and_nothing_never_passes()
    {
        await Show(Cart);
        await Fails<ExpectationException>(() => Expect(Browser.Find("#total")).Within(Brief).ToHaveTextAsync("Free"), "#total", "\"Free\"", "\"Total: 10 €\"");
        await Fails<ExpectationException>(() => Expect(Browser.Find("#totl")).Within(Brief).Not.ToHaveTextAsync("Free"), "Nearly matched: #total");
        await Fails<SelectorSyntaxException>(() => Expect(Browser.Find("p[[")).Within(Endless).Not.ToExistAsync());
    }

    [GeneratedRegex(@"\ATotal: 12")]
    private static partial Regex Twelve();
}
