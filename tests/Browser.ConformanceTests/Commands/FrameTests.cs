namespace ConformanceTests.Commands;

public sealed class FrameTests : Conformance
{
    private const string Form =
        "<body style=margin:60px><input><button style=display:block onclick='this.textContent = "
        + "`${event.isTrusted}`'>Go</button>";

    [Theory]
    [InlineData("")]
    [InlineData("transform:scale(.5)")]
    [InlineData("transform:rotate(90deg) scale(.8);transform-origin:60% 60%")]
    [InlineData("scale:.7;margin-top:200vh")]
    public async Task Input_reaches_through_nested_frames_of_any_origin(string style)
    {
        var middle = TestSite.CrossSite(
            Site.Page($"<iframe src='{Site.Page(Form)}' style='margin:30px;border:7px solid;height:200px'></iframe>")
        );
        await Show($"<iframe src='{middle}' style='width:500px;height:350px;padding:11px;{style}'></iframe>");
        var inner = Browser.Find("iframe").Frame().Find("iframe").Frame();

        await inner.Find("button").ClickAsync();
        await inner.Find("input").TypeAsync("hi");

        (await inner.Find("button").GetTextAsync()).Should().Be("true");
        (await inner.Find("input").GetValueAsync()).Should().Be("hi");
    }

    [Fact]
    public async Task A_frame_that_is_replaced_just_as_it_is_found_is_found_again()
    {
        await Show($"<iframe id=old src='{Site.Page("<p>old</p>")}'></iframe>");
        using var strategy = Browser.AddSelectorStrategy(
            "replacedOnceFound",
            """
            (scope, address) => {
              const frame = scope.querySelector('iframe');
              const replacement = Object.assign(document.createElement('iframe'), { src: address });
              if (frame.id === 'old') queueMicrotask(() => frame.replaceWith(replacement));
              return [frame];
            }
            """
        );
        var frame = Browser.Find(Selector.Custom("replacedOnceFound", Site.Page("<p>new</p>"))).Frame();

        (await frame.Find("p").GetTextAsync()).Should().Be("new");
    }

    [Fact, Smoke]
    public async Task Switching_moves_chains_and_scripts_until_it_is_undone()
    {
        await Show(
            "<title>Top</title><p>top</p>"
                + $"<iframe src='{TestSite.CrossSite(Site.Page("<title>Inner</title><p>inner</p>"))}'></iframe>"
        );
        await Browser.SwitchFrameAsync(Browser.Find("iframe"));

        (await TextOf("p"), await Eval<string>("document.title"), await Browser.GetTitleAsync())
            .Should()
            .Be(("inner", "Inner", "Top"));
        var fromScript = await Eval<IElement>("document.querySelector('p')");
        await Browser.SwitchFrameAsync(null);
        (await TextOf("p"), await fromScript.GetTextAsync()).Should().Be(("top", "inner"));

        await Browser.SwitchFrameAsync(Browser.Find("iframe").Frame());
        await Browser.RefreshAsync();
        (await TextOf("p")).Should().Be("top");
    }

    [Fact]
    public async Task A_missing_frame_holds_nothing_and_a_wrong_one_is_named()
    {
        await Show("<p>text</p><iframe srcdoc='<b class=inner>x</b>'></iframe>");

        (await Browser.Find("#none").Frame().FindAll("b").CountAsync()).Should().Be(0);
        await Fails<ElementNotFoundException>(
            () => Browser.Find("p").Frame().Find("b").WithTimeout(Brief).GetTextAsync(),
            "<p>text</p> is not an iframe"
        );
        await Fails<ElementNotFoundException>(
            () => Browser.Find("iframe").Frame().Find(".iner").WithTimeout(Brief).GetTextAsync(),
            "Nothing matched Find(\".iner\")",
            ".inner"
        );
        await Fails<ScriptException>(
            () => Browser.ExecuteAsync("e => e", [Browser.Find("iframe").Frame().Find("b")]),
            "another frame"
        );
    }

    [Fact]
    public async Task A_field_in_a_covered_frame_is_left_alone()
    {
        await Show("<iframe srcdoc='<input value=old>'></iframe><div id=veil style='position:fixed;inset:0'></div>");
        var field = Browser.Find("iframe").Frame().Find("input");

        await Fails<ElementNotActionableException>(
            () => field.WithTimeout(Brief).SetValueAsync("new"),
            "in a frame that is covered by <div id=\"veil\">"
        );
        (await field.GetValueAsync()).Should().Be("old");
    }
}
