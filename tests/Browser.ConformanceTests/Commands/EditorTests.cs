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

    // Browsers differ in where they keep a line break that draws nothing.
    private Task<string> Markup(int editor) => Eval<string>($"document.body.children[{editor}].innerHTML.replaceAll('<br></', '</').trim()");
}
