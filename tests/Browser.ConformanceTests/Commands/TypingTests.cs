namespace ConformanceTests.Commands;

[NeedsOnlyAPage]
public sealed class TypingTests : Conformance
{
    private const string Awkward = "it's \"a\" \\n <b>&amp; ${x} Enter \uE007 é中😀";

    [Theory]
    [InlineData("<input id=field value=old>")]
    [InlineData("<textarea id=field>old</textarea>")]
    [InlineData("<div id=field contenteditable style=white-space:pre-wrap>old</div>")]
    public async Task Text_is_set_added_typed_and_cleared_and_stays_text(string html)
    {
        await Show(html);
        var field = Browser.Find("#field");

        await field.SetValueAsync(Awkward);
        (await field.GetValueAsync()).Should().Be(Awkward);
        await field.AddValueAsync("|");
        await field.TypeAsync(Awkward);
        (await field.GetValueAsync()).Should().Be($"{Awkward}|{Awkward}");
        await field.ClearValueAsync();
        (await field.GetValueAsync()).Should().BeEmpty();
    }

    [Fact, Smoke]
    public async Task Setting_a_value_is_one_trusted_edit()
    {
        await Show("<input value=old oninput='log.push(`${event.isTrusted} ${value}`)'><script>log = []</script>");
        await Browser.Find("input").SetValueAsync("new");
        (await Eval<string[]>("log")).Should().Equal("true new");
    }

    [Fact, Smoke]
    public async Task Typing_sends_each_key()
    {
        await Show(
            "<textarea onkeydown='event.key == `Shift` || log.push(`${event.key} ${event.code} "
                + "${event.shiftKey}`)'></textarea><script>log = []</script>"
        );
        await Browser.Find("textarea").TypeAsync("aB?\n");
        (await Eval<string[]>("log"))
            .Should()
            .Equal("a KeyA false", "B KeyB true", "? Slash true", "Enter Enter false");
    }

    [Theory]
    [InlineData("email", "a@b", ".c")]
    [InlineData("number", "12", "3")]
    public async Task Typing_appends_where_no_script_can_move_the_caret(string type, string start, string more)
    {
        await Show($"<input type={type} value={start}>");
        await Browser.Find("input").TypeAsync(more);
        (await Browser.Find("input").GetValueAsync()).Should().Be(start + more);
    }

    [Fact, Smoke]
    public async Task Keys_and_chords_go_to_the_element_or_to_the_focus()
    {
        await Show("<input id=a value=old><input id=b>");
        await Browser.Find("#a").PressAsync("ControlOrMeta+A");
        await Browser.TypeAsync("new");
        await Browser.PressAsync("Backspace");
        await Browser.PressAsync("Shift+w");
        await Browser.PressAsync("Tab");

        (await Browser.Find("#a").GetValueAsync()).Should().Be("neW");
        (await Browser.Find("#b").IsFocusedAsync()).Should().BeTrue();
        await Browser.Find("#a").FocusAsync();
        (await Browser.Find("#b").IsFocusedAsync()).Should().BeFalse();
        await Fails<ArgumentException>(() => Browser.PressAsync("Control+Entr"), "\"Entr\"", "\"Enter\"");
    }

    [Theory]
    [InlineData("<input id=field value=1 readonly>", "is read-only")]
    [InlineData("<input id=field value=1 disabled>", "is disabled")]
    [InlineData("<input id=field value=1 type=checkbox>", "type checkbox")]
    [InlineData("<input id=field value=1 type=number>", "must be a number")]
    [InlineData("<input id=field value=1 type=range>", "between min and max")]
    [InlineData("<input id=field value=1><p style='position:fixed;inset:0;margin:0'>", "is covered")]
    [InlineData("<button id=field value=1>Go</button>", "takes no text")]
    public async Task A_refused_edit_says_why_and_changes_nothing(string html, string reason)
    {
        await Show(html);
        await Fails<ElementNotActionableException>(
            () => Browser.Find("#field").WithTimeout(Brief).SetValueAsync("words"),
            reason
        );
        (await Browser.Find("#field").GetValueAsync()).Should().Be("1");
    }
}
