using static Fluent.Browser.Expect.Expectations;

namespace ConformanceTests.Inspecting;

/// <summary>
/// Strict mode's error gives the best chain for each match, here for each element with the attribute x.
/// </summary>
public sealed class BestChainTests : Conformance
{
    [Fact]
    public async Task It_prefers_a_test_id_a_role_and_a_name_a_label_a_text_and_then_stable_CSS()
    {
        var chains = await ChainsAsync(
            """
            <button x data-qa=save id=save>Save</button> <button x id=open>Open</button>
            <label>Colour <input x aria-hidden=true></label> <span x id=note>Sold out</span>
            <canvas x id=chart class=wide></canvas> <input x id=":r1:" name=city>
            <canvas x id=mudinputabcdefgh class="css-abc sc-bdVaJa is-active gauge"></canvas>
            <p x id=clock>Saved at 10:42</p> <a x href=/help></a>
            <button x>"Say" {hi} \ &#x85;&lt;b></button>
            """
        );

        chains
            .Should()
            .Equal(
                """Find(Selector.TestId("save"))""",
                """Find(Selector.Role("button", "Open"))""",
                """Find(Selector.Label("Colour"))""",
                """Find(Selector.Text("Sold out"))""",
                """Find("#chart")""",
                """Find("input[name=\"city\"]")""",
                """Find(".gauge")""",
                """Find("#clock")""",
                """Find("a[href=\"/help\"]")""",
                """Find(Selector.Role("button", "\"Say\" {hi} \\ …<b>"))"""
            );
    }

    [Fact]
    public async Task It_is_narrowed_by_a_row_or_a_region_and_by_position_only_at_last()
    {
        var chains = await ChainsAsync(
            """
            <table aria-label=Open><tr><td>1<td>Lamp<td><button x>Edit</button><tr><td>2<td>Desk<td><button>Edit</button></table>
            <table aria-label=Sent><tr><td>Desk<td><button x>Edit</button><tr><td>Sofa<td><button>Edit</button></table>
            <ul><li><i>29s ago</i><b>Item 1</b><button x>Drop</button><li><b>Item 10</b><button>Drop</button></ul>
            <nav><a x href=/>Home</a></nav> <a href=/>Home</a>
            <div class=card>Tea<button x>Buy</button></div><div class=card>Rum<button>Buy</button></div>
            <div id=stars><button>Star</button><button x>Star</button></div>
            <i x>Hint</i><i hidden>Hint</i>
            """
        );

        chains
            .Should()
            .Equal(
                """FindAll(Selector.Role("row")).WithText("Lamp")[0].Find(Selector.Role("button", "Edit"))""",
                """Find(Selector.Role("table", "Sent")).FindAll(Selector.Role("row")).WithText("Desk")[0]"""
                    + """.Find(Selector.Role("button", "Edit"))""",
                """FindAll(Selector.Role("listitem")).Having(Selector.Text("Item 1"))[0].Find(Selector.Role("button", "Drop"))""",
                """Find(Selector.Role("navigation")).Find(Selector.Role("link", "Home"))""",
                """FindAll(".card").WithText("Tea")[0].Find(Selector.Role("button", "Buy"))""",
                """Find("#stars").FindAll(Selector.Role("button", "Star"))[1]""",
                """FindAll(Selector.Text("Hint")).Displayed()[0]"""
            );
    }

    [Fact]
    public async Task It_crosses_frames_and_shadow_roots()
    {
        const string Shadow = "<template shadowrootmode=open><button x>Send</button></template>";
        var inner = Site.Page($"<to-do>{Shadow}</to-do><div id=chat>{Shadow}</div>");

        var chains = await ChainsAsync($"<iframe src='{inner}'></iframe>", page => page.Find("iframe").Frame());

        chains
            .Should()
            .Equal(
                """Find("iframe").Frame().Find("to-do").Find(Selector.Role("button", "Send"))""",
                """Find("iframe").Frame().Find("#chat").Find(Selector.Role("button", "Send"))"""
            );
    }

    [Fact]
    public async Task It_is_what_picking_gives_in_a_traces_snapshot()
    {
        using var scratch = new Scratch();
        var rows = Site.Page(
            """
            <li>Lamp <button>Drop</button>
            <li>Desk <button disabled style="position: fixed; inset: 30%; width: 40%; height: 40%"><b>Drop</b></button>
            """
        );
        await Show(
            $"<iframe id=cart src='{rows}' style='position: fixed; inset: 40%; width: 20%; height: 20%'></iframe>"
        );
        await using (await Browser.StartTraceAsync(scratch["trace.html"]))
        {
            await Browser.Find("#cart").Frame().Find("li").ClickAsync();
        }

        var trace = await File.ReadAllTextAsync(scratch["trace.html"]);
        await Browser.NavigateAsync(Site.Route(Results.Content(trace, "text/html").ExecuteAsync));
        await Browser.Find("button=Pick").ClickAsync();
        await Browser.Find(".screen .page").ClickAsync();

        await Expect(Browser.Find("#selector"))
            .ToHaveValueAsync(
                """Find("#cart").Frame().FindAll(Selector.Role("listitem")).WithText("Desk")[0]"""
                    + """.Find(Selector.Role("button", "Drop"))"""
            );
        await Expect(Browser.Find(".matches")).ToHaveTextAsync("1 match");
    }

    private static async Task<List<string>> ChainsAsync(string html, Func<IBrowser, IQueryScope>? scope = null)
    {
        const string Lead = "    best found by ";
        await using var strict = await Remote.StartAsync(
            Capabilities,
            Options with
            {
                Strict = true,
                TestIdAttribute = "data-qa",
            }
        );
        await strict.NavigateAsync(Site.Page(html));

        var error = await Fails<StrictSelectorException>(() =>
            (scope?.Invoke(strict) ?? strict).Find("[x]").ClickAsync()
        );
        return
        [
            .. error
                .Message.Split('\n')
                .Where(line => line.StartsWith(Lead, StringComparison.Ordinal))
                .Select(line => line[Lead.Length..]),
        ];
    }
}
