namespace ConformanceTests.Commands;

[NeedsOnlyAPage]
public sealed class CheckTests : Conformance
{
    [Theory]
    [InlineData("<input id=it type=checkbox>")]
    [InlineData("<input id=it type=checkbox hidden><label for=it>Styled</label>")]
    [InlineData("<label id=it><input type=checkbox>Label</label>")]
    [InlineData(
        "<button id=it role=switch aria-checked=false onclick='setTimeout(() => this.ariaChecked = "
            + "this.ariaChecked == `false`, 100)'>Late</button>"
    )]
    public async Task Checking_clicks_only_when_it_must(string html)
    {
        await Show($"{html}<script>presses = 0; onmousedown = () => presses++</script>");
        var control = Browser.Find("#it");

        await control.CheckAsync();
        await control.CheckAsync();
        (await control.IsSelectedAsync()).Should().BeTrue();
        await control.UncheckAsync();
        await control.UncheckAsync();
        (await control.IsSelectedAsync(), await Eval<int>("presses")).Should().Be((false, 2));
    }

    [Fact]
    public async Task A_finished_item_may_leave_its_list()
    {
        await Show("<p onchange='event.target.remove()'><input type=checkbox><input type=checkbox>");
        await Browser.Find("input").CheckAsync();
        (await Browser.FindAll("input").CountAsync()).Should().Be(1);
    }

    [Theory]
    [InlineData("<input id=it type=radio checked>", "radio button")]
    [InlineData("<input id=it type=checkbox checked onclick='return false'>", "was clicked, but is still checked")]
    [InlineData("<p id=it>text", "not a checkbox")]
    public async Task What_cannot_be_unchecked_says_why(string html, string reason)
    {
        await Show(html);
        await Fails<ElementNotActionableException>(
            () => Browser.Find("#it").WithTimeout(TimeSpan.FromSeconds(1)).UncheckAsync(),
            reason
        );
    }
}
