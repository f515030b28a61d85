namespace ConformanceTests.Commands;

public sealed class GestureTests : Conformance
{
    private const string Pad = """
        <div id=pad style='position:absolute;left:100px;top:100px;width:200px;height:200px;touch-action:none'></div><script>
        log = [];
        for (const type of ['pointerdown', 'pointerup', 'keydown', 'keyup'])
          addEventListener(type, e => log.push(e.key ? `${type} ${e.key}` : `${type} ${e.pointerType} ${e.clientX},${e.clientY}${e.shiftKey ? ' shift' : ''}`));
        </script>
        """;

    [Fact]
    public async Task A_sequence_moves_presses_and_lifts_what_it_left_down()
    {
        await Show(Pad);
        await Browser.PerformActionsAsync(
            new ActionSequence()
                .MoveTo(Browser.Find("#pad"), -50, 0)
                .KeyDown("Shift")
                .MouseDown()
                .MoveBy(30, 40, TimeSpan.FromMilliseconds(50))
                .MouseUp()
                .KeyUp("Shift")
                .Type("a")
                .MoveTo(110, 120)
                .Pause(TimeSpan.FromMilliseconds(10))
                .MouseDown()
        );

        (await Eval<string[]>("log"))
            .Should()
            .Equal(
                "keydown Shift",
                "pointerdown mouse 150,200 shift",
                "pointerup mouse 180,240 shift",
                "keyup Shift",
                "keydown a",
                "keyup a",
                "pointerdown mouse 110,120",
                "pointerup mouse 110,120"
            );
    }

    [Fact]
    public Task A_finger_swipes() => Needs(Ability.Touch, async () =>
        {
            await Show(Pad);
            await Browser.PerformActionsAsync(
                new ActionSequence().MoveTo(Browser.Find("#pad")).TouchDown().MoveBy(-60, 0).TouchUp()
            );
            await Browser.WaitUntilAsync(() => Eval<bool>("log.length > 1"));

            (await Eval<string[]>("log")).Should().Equal("pointerdown touch 200,200", "pointerup touch 140,200");
        });

    [Fact]
    public Task A_tap_is_a_touch_and_a_click() => Needs(Ability.Touch, async () =>
        {
            await Show(
                "<button onpointerdown='this.kind = event.pointerType' onclick='document.title += "
                    + "this.kind'>Go</button>"
            );
            await Browser.Find("button").TapAsync();
            await Browser.WaitUntilAsync(async () => await Browser.GetTitleAsync() != "");

            (await Browser.GetTitleAsync()).Should().Be("touch");
        });

    [Fact]
    public async Task The_wheel_scrolls_what_is_under_the_pointer()
    {
        await Show(
            "<div id=box style='height:100px;overflow:auto' onwheel='window.turned = event.isTrusted'>"
                + "<p style=height:900px></div>"
        );
        await Browser.PerformActionsAsync(new ActionSequence().MoveTo(Browser.Find("#box")).Wheel(0, 120));
        await Browser.WaitUntilAsync(() => Eval<bool>("box.scrollTop > 0"));

        (await Eval<bool>("turned")).Should().BeTrue();
    }

    [Fact]
    public async Task A_page_is_scrolled_by_pixels_or_to_an_element()
    {
        await Show(
            "<html style=scroll-behavior:smooth>"
                + "<iframe style='margin:300vh 0' srcdoc='<p style=margin-top:900px>end'></iframe>"
        );
        await Browser.ScrollAsync(0, 250);
        (await Eval<int>("scrollY")).Should().Be(250);

        var end = Browser.Find("iframe").Frame().Find("p");
        await end.ScrollIntoViewAsync();
        (await end.IsInViewportAsync(), await Browser.Find("iframe").IsInViewportAsync()).Should().Be((true, true));
    }

    [Fact]
    public async Task A_drag_with_nowhere_to_go_picks_nothing_up()
    {
        await Show(Pad);
        await Fails<ElementNotFoundException>(
            () => Browser.Find("#pad").WithTimeout(Brief).DragToAsync(Browser.Find("#bin")),
            "#bin"
        );
        (await Eval<string[]>("log")).Should().BeEmpty();
    }
}
