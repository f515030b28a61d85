using System.Reflection;

namespace ConformanceTests.Client;

[NeedsOnlyAPage]
public sealed class ChainTests : Conformance
{
    private const string Nested = "<div id=outer><p class=middle><b>deep</b></p></div><b>shallow</b>";

    [Fact, Smoke]
    public async Task A_chain_is_a_lazy_proxy_and_a_read_is_one_round_trip()
    {
        await Show(Nested);
        await TextOf("b");
        var requests = 0;
        Browser.On<ProtocolRequest>(_ => requests++);

        var chain = Browser.Find("#outer").Find(".middle").Find("b");
        chain.Should().BeAssignableTo<DispatchProxy>();
        requests.Should().Be(0);

        (await chain.GetTextAsync()).Should().Be("deep");
        requests.Should().Be(1);
    }

    [Fact]
    public async Task Each_link_looks_inside_the_first_match_only()
    {
        await Show("<p><i>one</i></p><p><b>two</b></p>");
        (await Browser.Find("p").Find("b").IsExistingAsync()).Should().BeFalse();
    }

    [Fact, Smoke]
    public async Task A_wait_survives_a_navigation()
    {
        await Show(Nested);
        await Soon($"location = '{TestSite.CrossSite(Site.Page("<h1>there</h1>"))}'");
        (await TextOf("h1")).Should().Be("there");
    }

    [Fact]
    public async Task An_awaited_element_keeps_to_its_node_and_then_follows_its_chain()
    {
        await Show("<p>first</p>");
        var element = await Browser.Find("p");
        await Browser.ExecuteAsync("document.body.insertAdjacentHTML('afterbegin', '<p>newer</p>')");
        (await element.GetTextAsync()).Should().Be("first");

        await Browser.ExecuteAsync("document.querySelectorAll('p')[1].remove()");
        (await element.GetTextAsync()).Should().Be("newer");

        await Show("<p>next page</p>");
        (await element.GetTextAsync()).Should().Be("next page");
    }

    [Fact]
    public async Task Parents_and_siblings_are_links()
    {
        await Show("<ul><li>a<li id=b>b<li>c</ul>");
        var middle = Browser.Find("#b");
        (await middle.NextSibling().GetTextAsync()).Should().Be("c");
        (await middle.PreviousSibling().GetTextAsync()).Should().Be("a");
        (await middle.Parent().GetTagNameAsync()).Should().Be("ul");
        (await middle.NextSibling().NextSibling().IsExistingAsync()).Should().BeFalse();
    }

    [Fact]
    public async Task A_failure_shows_the_chain_the_link_the_time_and_what_nearly_matched()
    {
        await Show(Nested);
        var error = await Fails<ElementNotFoundException>(() =>
            Browser.Find("#outer").Find(".midle").Find("b").WithTimeout(Brief).GetTextAsync()
        );
        error
            .Message.Should()
            .Be(
                """
                Find("#outer").Find(".midle").Find("b") was not found within 300 ms.
                  Nothing matched Find(".midle") after Find("#outer").
                  Nearly matched: .middle.
                  It looked inside <div id="outer">deep</div>.
                """
            );
    }

    [Fact]
    public async Task A_failure_points_to_near_texts_and_to_matches_outside_the_scope()
    {
        await Show("<nav></nav><button>Save changes</button>");
        await Fails<ElementNotFoundException>(
            () => Browser.Find("button=save").WithTimeout(Brief).ClickAsync(),
            "Nearly matched: \"Save changes\""
        );
        await Fails<ElementNotFoundException>(
            () => Browser.Find("nav").Find("button").WithTimeout(Brief).ClickAsync(),
            "match outside it: <button>Save changes"
        );
    }

    [Theory]
    [InlineData("div[[")]
    [InlineData("//div[")]
    [InlineData("(1 + 1)")]
    [InlineData("")]
    [InlineData("p..a=text")]
    public async Task An_invalid_selector_fails_at_once_even_behind_a_missing_link(string selector)
    {
        await Show(Nested);
        await Fails<SelectorSyntaxException>(
            () => Browser.Find(".none").Find(selector).WithTimeout(Endless).ClickAsync(),
            $"\"{selector}\" is invalid"
        );
        await Fails<SelectorSyntaxException>(() => Browser.FindAll(selector).CountAsync());
    }
}
