namespace ConformanceTests.Commands;

[NeedsOnlyAPage]
public sealed class ReadingTests : Conformance
{
    [Theory]
    [InlineData("<p id=it>  two\n words <span hidden>secret</span></p>", "two words")]
    [InlineData("<div id=it><div>one</div><div>two<br>three</div></div>", "one\ntwo\nthree")]
    [InlineData("<p id=it style=text-transform:uppercase>loud</p>", "LOUD")]
    [InlineData("<p id=it hidden>unseen</p>", "")]
    [InlineData("<p id=it style=display:contents>no <b>box</b></p>", "no box")]
    [InlineData("<select><option>a<option id=it> second  one</select>", "second one")]
    [InlineData(
        "<p id=it>slotted</p><script>it.attachShadow({ mode: 'open' }).innerHTML = '<style>b {}</style>"
            + "<h1>head</h1><b>[<slot></slot>]</b>'</script>",
        "head\n[slotted]"
    )]
    public async Task Text_is_as_rendered(string html, string expected)
    {
        await Show(html);
        (await TextOf("#it")).Should().Be(expected);
    }

    [Fact]
    public async Task Attributes_styles_markup_and_geometry_are_read()
    {
        await Show(
            "<a href=/x aria-label=Home "
                + "style='position:absolute;left:10px;top:2000px;width:30px;height:40px;color:red'><i>go</i></a>"
        );
        var link = Browser.Find("a");

        (await link.GetAttributeAsync("href")).Should().Be("/x");
        (await link.GetAttributeAsync("title")).Should().BeNull();
        (await link.GetCssPropertyAsync("color")).Should().Be("rgb(255, 0, 0)");
        (await link.GetHtmlAsync(inner: true)).Should().Be("<i>go</i>");
        (await link.Find("i").GetHtmlAsync()).Should().Be("<i>go</i>");
        (await link.GetTagNameAsync()).Should().Be("a");
        (await link.GetComputedRoleAsync()).Should().Be("link");
        (await link.GetComputedLabelAsync()).Should().Be("Home");
        await link.HoverAsync();
        (await link.GetRectAsync()).Should().Be(new Rect(10, 2000, 30, 40));
    }

    [Theory]
    [InlineData(
        "<input id=it type=checkbox checked>",
        "Existing Displayed InViewport Enabled Clickable Selected Stable"
    )]
    [InlineData("<input id=it disabled style=margin-top:300vh>", "Existing Displayed Stable")]
    [InlineData("<button id=it hidden></button>", "Existing Enabled Stable")]
    [InlineData(
        "<style>@keyframes a { to { translate: 99px } }</style><p id=it style='animation:a 9s infinite'>x</p>",
        "Existing Displayed InViewport Enabled Clickable"
    )]
    [InlineData("<p>nothing", "")]
    public async Task States_are_answered_without_a_wait(string html, string expected)
    {
        await Show(html);
        var element = Browser.Find("#it").WithTimeout(Endless);
        var states = new List<string>();
        foreach (var state in "Existing Displayed InViewport Enabled Clickable Selected Focused Stable".Split(' '))
        {
            states.AddRange(await element.CallAsync<bool>($"Is{state}") ? [state] : []);
        }

        string.Join(' ', states).Should().Be(expected);
    }

    [Fact]
    public async Task A_property_is_read_as_the_page_sees_it()
    {
        await Show("<input id=field value=old><script>field.value = 'new'; field.model = { size: 3 }</script>");
        var field = Browser.Find("input");

        (await field.GetPropertyAsync<string>("value")).Should().Be("new");
        (await field.GetPropertyAsync<Dictionary<string, int>>("model"))["size"].Should().Be(3);
        (await field.GetPropertyAsync<string?>("absent")).Should().BeNull();
    }

    [Fact]
    public async Task Elements_are_equal_when_they_are_one_node()
    {
        await Show("<p id=a>same<p>same");
        (await Browser.Find("#a").IsEqualAsync(Browser.FindAll("p")[0])).Should().BeTrue();
        (await Browser.Find("#a").IsEqualAsync(Browser.FindAll("p")[1])).Should().BeFalse();
        (await Browser.Find("i").IsEqualAsync(Browser.Find("i"))).Should().BeFalse();
    }
}
