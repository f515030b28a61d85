namespace ConformanceTests.Commands;

[NeedsOnlyAPage]
public sealed class EditorTests : Conformance
{
    [Theory]
    [InlineData("<p>one</p>", "<p>oneX</p>")]
    [InlineData("<p>one</p><p>two</p>", "<p>one</p><p>twoX</p>")]
    [InlineData("\n  <p>one</p>\n  ", "<p>oneX</p>")]
    [InlineData("<ul><li>one</li><li><b>two</b></li></ul>", "<ul><li>one</li><li><b>twoX</b></li></ul>")]
    [InlineData("<p>one</p><p><br></p>", "<p>one</p><p>X</p>")]
    [InlineData("<p>one</p><p hidden>two</p>", "<p>oneX</p><p hidden=\"\">two</p>")]
    [InlineData("one", "oneX")]
    public async Task Text_is_appended_inside_the_last_block(string content, string expected)
    {
        await Show($"<div contenteditable>{content}</div><div contenteditable>{content}</div>");
        await Browser.FindAll("div")[0].TypeAsync("X");
        await Browser.FindAll("div")[1].AddValueAsync("X");

        (await Markup(0)).Should().Be(expected);
        (await Markup(1)).Should().Be(expected);
    }

    [Theory]
    [InlineData("<p>one</p>", "a\nb", "<p>a</p><p>b</p>")]
    [InlineData("<p>one</p><p>two</p>", "a\r\nb\nc", "<p>a</p><p>b</p><p>c</p>")]
    [InlineData("<p>one</p><p>two</p>", "a", "<p>a</p>")]
    [InlineData("<p><br></p>", "a\n\nb", "<p>a</p><p></p><p>b</p>")]
    public async Task Each_line_of_a_value_is_a_paragraph(string content, string value, string expected)
    {
        await Show($"<div contenteditable>{content}</div>");
        await Browser.Find("div").SetValueAsync(value);
        (await Markup(0)).Should().Be(expected);
    }

    [Fact]
    public async Task The_lines_of_a_text_area_stay_one_value()
    {
        await Show("<textarea>old</textarea>");
        await Browser.Find("textarea").SetValueAsync("a\nb");
        (await Browser.Find("textarea").GetValueAsync()).Should().Be("a\nb");
    }

    [Fact]
    public async Task An_editor_that_does_its_own_editing_hears_each_line_and_no_Enter()
    {
        await Show(
            """
            <div contenteditable><p>one</p><p>two</p></div><script>
            const heard = [];
            document.body.firstChild.onkeydown = event => heard.push(event.key);
            document.body.firstChild.onbeforeinput = event => { event.preventDefault(); heard.push(event.data ?? event.inputType); };
            </script>
            """
        );
        await Browser.Find("div").SetValueAsync("a\nb");
        await Browser.Find("div").AddValueAsync("\nc");

        (await Eval<string>("heard.join()")).Should().Be("a,insertParagraph,b,insertParagraph,c");
        (await Markup(0)).Should().Be("<p>one</p><p>two</p>");
    }

    [Fact]
    public async Task A_masked_field_is_filled_from_its_first_blank()
    {
        await Show(
            """
            <input id=field><script>
            const toBlank = () => field.setSelectionRange(field.value.indexOf('_'), field.value.indexOf('_'));
            field.onfocus = () => { field.value ||= '(___) __'; setTimeout(toBlank); };
            field.onbeforeinput = event => {
              event.preventDefault();
              if (field.value[field.selectionStart] === '_') field.value = field.value.replace('_', event.data);
              toBlank();
            };
            </script>
            """
        );
        await Browser.Find("input").TypeAsync("12");
        await Browser.Find("input").TypeAsync("345");
        (await Browser.Find("input").GetValueAsync()).Should().Be("(123) 45");
    }

    // Browsers differ in where they keep a line break that draws nothing.
    private Task<string> Markup(int editor) =>
        Eval<string>($"document.body.children[{editor}].innerHTML.replaceAll('<br></', '</').trim()");
}
