using static Fluent.Browser.Expect.Expectations;

namespace ConformanceTests.Collaboration;

[NeedsOnlyAPage]
public sealed class CaretTests : Conformance
{
    private const string Cursor = "<span contenteditable=false>ann</span>";

    private IElementChain Editor => Browser.Find("#editor");

    [Theory]
    [InlineData("<p>one <b>two</b></p><p>three</p>", "one two\nthree")]
    [InlineData("\n  <p>  a \n b  </p>\n  <ul>\n<li>c</li>\n</ul>\n", "a b\nc")]
    [InlineData("<p>a<br>b<br></p><p><br></p><p>c</p>", "a\nb\n\nc")]
    [InlineData($"{Cursor}<p>a{Cursor}b<span hidden>x</span></p>", "ab")]
    [InlineData("<pre>a\n  b</pre>", "a\n  b")]
    [InlineData("a<div>b</div>", "a\nb")]
    public async Task Offsets_count_the_text_that_a_user_can_edit(string html, string text)
    {
        await ShowEditor(html);

        await Editor.SelectRangeAsync(..);
        (await Editor.GetSelectionAsync()).Text.Should().Be(text);
        for (var offset = 0; offset <= text.Length; offset++)
        {
            await Editor.PlaceCaretAsync(offset);
            var caret = await Editor.GetSelectionAsync();
            (caret.Start, caret.End).Should().Be((offset, offset));
        }
    }

    [Fact]
    public async Task Keys_act_at_the_caret_and_on_a_selection_that_spans_nodes()
    {
        await ShowEditor("<p>one <b>two</b></p><p>three</p>");

        await Editor.PlaceCaretAsync(1);
        await Browser.TypeAsync("X");
        await Editor.PlaceCaretAsync(^1);
        await Browser.TypeAsync("Y");
        await Editor.SelectTextAsync("e tw");

        $"{await Editor.GetSelectionAsync()}".Should().Be("3..7 \"e tw\"");
        await Browser.PressAsync("Delete");
        (await Editor.GetHtmlAsync(inner: true)).Should().Be("<p>oXn<b>o</b></p><p>threYe</p>");
    }

    [Theory]
    [InlineData("<input id=editor value='a😀e\u0301z'>")]
    [InlineData("<textarea id=editor>a😀e\u0301z</textarea>")]
    [InlineData("<div id=editor contenteditable>a😀e\u0301z</div>")]
    [InlineData("<div><template shadowrootmode=open><div id=editor contenteditable>a😀e\u0301z</div></template></div>")]
    public async Task No_offset_splits_a_character(string html)
    {
        await Show(html);

        await Editor.SelectRangeAsync(2..4);
        (await Editor.GetSelectionAsync()).Text.Should().Be("😀e\u0301");
        await Editor.PlaceCaretAsync(2);
        await Browser.TypeAsync("X");

        (await Editor.GetValueAsync()).Should().Be("aX😀e\u0301z");
    }

    [Fact]
    public async Task A_text_is_waited_for()
    {
        await ShowEditor("Hello");
        await Soon("editor.append(' late world')");

        await Editor.SelectTextAsync("late");

        (await Editor.GetSelectionAsync()).Start.Should().Be(6);
    }

    [Fact]
    public async Task Bad_input_names_the_length_the_nearest_text_or_the_element()
    {
        await Show("<div id=editor contenteditable>The quick fox</div><p>Plain</p><input type=email>");
        var editor = Editor.WithTimeout(Brief);

        await Fails<ElementNotActionableException>(() => editor.PlaceCaretAsync(14), "has 13 characters", "offset 14");
        await Fails<ElementNotActionableException>(() => editor.SelectRangeAsync(9..^9), "ends before it starts");
        await Fails<ArgumentException>(() => editor.SelectRangeAsync(3..1), "ends before it starts");
        await Fails<ElementNotActionableException>(
            () => editor.SelectTextAsync("quack fox"),
            "nearest is \"quick fox\""
        );
        await Fails<ElementNotActionableException>(
            () => Browser.Find("p").WithTimeout(Brief).GetSelectionAsync(),
            "has no caret"
        );
        await Fails<ElementNotActionableException>(() => Browser.Find("input").PlaceCaretAsync(0), "type email");
    }

    [Fact]
    public async Task A_paste_is_trusted_and_carries_markup_and_the_page_sees_no_copy()
    {
        await Show(
            """
            <div id=editor contenteditable>ab</div><script>
            seen = [];
            for (const type of ['copy', 'paste']) document.addEventListener(type, e => seen.push(`${type} ${e.isTrusted}`));
            document.addEventListener('keydown', e => seen.push(e.key));
            </script>
            """
        );
        await Editor.PlaceCaretAsync(1);

        await Browser.PasteAsync("bold", "<b>bold</b>");

        await Expect(Editor.Find("b")).ToHaveTextAsync("bold");
        (await Editor.GetTextAsync()).Should().Be("aboldb");
        (await Eval<string>("seen.slice(1).join()")).Should().Be("v,paste true");
    }

    [Theory]
    [InlineData("text")]
    [InlineData("password")]
    public async Task A_paste_replaces_the_selection_of_a_field_in_a_frame(string type)
    {
        await Show($"<iframe src='{Site.Page($"<input type={type} value=abc>")}'></iframe>");
        var field = Browser.Find("iframe").Frame().Find("input");
        await field.SelectRangeAsync(1..2);

        await Browser.PasteAsync("<\"é😀>");

        (await field.GetValueAsync()).Should().Be("a<\"é😀>c");
        (await field.GetAttributeAsync("type")).Should().Be(type);
    }

    [Fact]
    public Task A_composition_is_shown_changed_and_committed_and_another_is_cancelled() =>
        Needs(Ability.Composition, async () =>
        {
            await Show(
                "<input id=editor value=ab><script>ends = 0; addEventListener('compositionend', () => ends++)</script>"
            );
            await Editor.PlaceCaretAsync(1);

            await using var composition = await Browser.ComposeAsync("に");
            await composition.UpdateAsync("にほ");
            (await Eval<string>("editor.value + ends")).Should().Be("aにほb0");
            await composition.CommitAsync("日本");
            await (await Browser.ComposeAsync("ご")).DisposeAsync();

            (await Eval<string>("editor.value + ends")).Should().Be("a日本b2");
            await Fails<InvalidOperationException>(() => composition.UpdateAsync("x"), "has ended");
        });

    private Task ShowEditor(string html) => Show($"<div id=editor contenteditable>{html}</div>");
}
