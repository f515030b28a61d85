namespace ConformanceTests.Edges;

[NeedsOnlyAPage]
public sealed class PointerTests : Conformance
{
    private const string Board = """
        <p draggable=true style=width:90px ondragstart="event.dataTransfer.setData('a/b', 'c')"
          ondragend="document.title += 'ended'">Card</p>
        <div style=height:200px ondragover="return false" ondrop="document.title += 'dropped,'; return false"></div>
        """;

    [Theory]
    [InlineData(
        "<a href=# onmouseenter=\"if (!this.querySelector('b')) this.innerHTML = '<b>Stop following them</b>'\"><i>Following</i></a>"
    )]
    [InlineData(
        "<style>:hover > i, :not(:hover) > b { display: none }</style><button><i>Following</i><b>Stop following</b></button>"
    )]
    [InlineData("<span onpointerenter=\"this.textContent = 'Stop following them'\">Following</span>")]
    public async Task A_control_that_changes_under_the_pointer_is_clicked_once(string control)
    {
        await Show($"<main onclick=\"document.title += 'x'\" style='margin:50px;width:fit-content'>{control}</main>");
        await Browser.Find(Selector.Text("Following")).ClickAsync();
        (await Browser.GetTitleAsync()).Should().Be("x");
    }

    [Theory]
    [InlineData("<a href=#><b><i style=pointer-events:none>Go</i></b></a>", "B")]
    [InlineData("<div role=tab><i style=pointer-events:none>Go</i></div>", "DIV")]
    public async Task A_caption_that_lets_presses_through_is_clicked_by_its_control(string control, string hit)
    {
        await Show($"<main onclick='document.title = event.target.tagName'>{control}</main>");
        await Browser.Find("i").ClickAsync();
        (await Browser.GetTitleAsync()).Should().Be(hit);
    }

    [Theory]
    [InlineData("<a href=#><button style=pointer-events:none id=it>Go</button></a>", "pointer-events: none")]
    [InlineData("<button style=pointer-events:none><i id=it>Go</i></button>", "pointer-events: none")]
    [InlineData("<button disabled><i style=pointer-events:none id=it>Go</i></button>", "is disabled")]
    public async Task A_control_that_takes_no_presses_is_still_refused(string control, string reason)
    {
        await Show(control);
        await Fails<ElementNotActionableException>(() => Browser.Find("#it").WithTimeout(Brief).ClickAsync(), reason);
    }

    [Fact]
    public async Task Keys_and_clicks_reach_another_sites_frame_in_an_isolated_page()
    {
        var form = TestSite.CrossSite(Isolated("<input id=word><input id=agree type=checkbox>"));
        await Browser.NavigateAsync(Isolated($"<iframe src='{form}' style=margin:70px></iframe>"));
        var frame = Browser.Find("iframe").Frame();

        await frame.Find("#word").TypeAsync("Hi");
        await frame.Find("#agree").CheckAsync();

        (await frame.Find("#word").GetValueAsync()).Should().Be("Hi");

        static string Isolated(string html) =>
            Site.Route(http =>
            {
                http.Response.Headers["Cross-Origin-Opener-Policy"] = "same-origin";
                http.Response.Headers["Cross-Origin-Embedder-Policy"] = "require-corp";
                http.Response.Headers["Cross-Origin-Resource-Policy"] = "cross-origin";
                return Results.Content($"<!doctype html>{html}", "text/html").ExecuteAsync(http);
            });
    }

    [Fact]
    public async Task Clicks_in_a_sequence_count_up_until_the_pointer_moves_or_rests()
    {
        await Show("<body style=height:300px onclick='document.title += event.detail'>");
        var clicks = new ActionSequence().MoveTo(40, 40).Click().Click().Click().MoveBy(60, 0).Click();

        await Browser.PerformActionsAsync(clicks.Pause(TimeSpan.FromSeconds(1)).Click());

        (await Browser.GetTitleAsync()).Should().Be("12311");
    }

    [Fact]
    public async Task A_held_key_repeats_until_it_is_lifted()
    {
        await Show("<input onkeydown='document.title += event.repeat ? `r` : `d`'>");
        await Browser.Find("input").FocusAsync();

        await Browser.PerformActionsAsync(
            new ActionSequence().KeyDown("a").KeyDown("a").KeyDown("a").KeyUp("a").KeyDown("a")
        );

        (await Browser.GetTitleAsync(), await Browser.Find("input").GetValueAsync()).Should().Be(("drrd", "aaaa"));
    }

    [Theory]
    [InlineData(false, "dropped,ended")]
    [InlineData(true, "ended")]
    public async Task A_drag_in_a_sequence_drops_unless_Escape_calls_it_off(bool escapes, string events)
    {
        await Show(Board);
        var drag = new ActionSequence().MoveTo(Browser.Find("p")).MouseDown().MoveTo(Browser.Find("div"));

        await Browser.PerformActionsAsync(escapes ? drag.MoveBy(3, 3).KeyDown("Escape").KeyUp("Escape") : drag);

        await Browser.WaitUntilAsync(async () =>
            (await Browser.GetTitleAsync()).EndsWith("ended", StringComparison.Ordinal)
        );
        (await Browser.GetTitleAsync()).Should().Be(events);
    }

    [Fact]
    public async Task A_drag_whose_only_move_follows_the_press_at_once_drops_every_time()
    {
        // The press and the move race in the browser, so one drag proves little.
        for (var round = 0; round < 5; round++)
        {
            await Show(Board);

            await Browser.PerformActionsAsync(
                new ActionSequence().MoveTo(Browser.Find("p")).MouseDown().MoveBy(20, 120).MouseUp()
            );

            await Browser.WaitUntilAsync(async () =>
                (await Browser.GetTitleAsync()).EndsWith("ended", StringComparison.Ordinal)
            );
            (await Browser.GetTitleAsync()).Should().Be("dropped,ended");
        }
    }
}
