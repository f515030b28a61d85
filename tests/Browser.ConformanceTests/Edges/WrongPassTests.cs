namespace ConformanceTests.Edges;

/// <summary>Commands that could report a success when the page did something else.</summary>
[NeedsOnlyAPage]
public sealed class WrongPassTests : Conformance
{
    [Fact]
    public async Task A_switch_that_refuses_fails_its_Uncheck_while_a_row_is_checked_away()
    {
        await Show(
            "<div role=switch aria-checked=true onclick='window.tried = true'>Alerts</div>"
                + "<p><input type=checkbox onchange='this.parentNode.remove()'>"
        );
        var stuck = Browser.Find("div").WithTimeout(TimeSpan.FromSeconds(3)).UncheckAsync();
        await Browser.WaitUntilAsync(() => Eval<bool>("window.tried === true"));

        await Browser.Find("input").CheckAsync();

        await Fails<ElementNotActionableException>(() => stuck, "is still checked");
    }

    [Fact]
    public async Task A_box_is_checked_though_its_chain_then_finds_the_next()
    {
        await Show("<input type=checkbox id=first><input type=checkbox id=second>");
        await Browser.Find("input:not(:checked)").CheckAsync();
        (await Eval<string>("`${first.checked} ${second.checked}`")).Should().Be("true false");
    }

    [Theory]
    [InlineData("copy", "move", "none")]
    [InlineData("linkMove", "copy", "none")]
    [InlineData("copyLink", "link", "dropped link")]
    public async Task A_drop_needs_an_effect_that_both_sides_allow(string allowed, string wanted, string outcome)
    {
        await Show(
            $$"""
            <p draggable=true ondragstart="event.dataTransfer.setData('a/b', 'c'); event.dataTransfer.effectAllowed = '{{allowed}}'"
              ondragend="document.title = (window.dropped ? 'dropped ' : '') + event.dataTransfer.dropEffect">Card</p>
            <div style=height:99px ondragover="event.dataTransfer.dropEffect = '{{wanted}}'; return false"
              ondrop="dropped = true; return false"></div>
            """
        );

        await Browser.Find("p").DragToAsync(Browser.Find("div"));

        await Browser.WaitUntilAsync(async () => await Browser.GetTitleAsync() != "");
        (await Browser.GetTitleAsync()).Should().Be(outcome);
    }
}
