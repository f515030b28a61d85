namespace ConformanceTests.Commands;

[NeedsOnlyAPage]
public sealed class FormTests : Conformance
{
    private const string Sizes =
        "<select><option value=s>Small<option value=m data-sku=M-1>Medium<option value=l>Large<option "
        + "value=x disabled>Huge</select>";

    [Fact]
    public async Task An_option_is_picked_by_text_value_index_or_attribute()
    {
        await Show($"{Sizes}<script>log = []; onchange = e => log.push(e.target.value)</script>");
        var select = Browser.Find("select");
        await select.SelectByTextAsync("Large");
        await select.SelectByValueAsync("s");
        await select.SelectByAttributeAsync("data-sku", "M-1");
        await select.SelectByIndexAsync(2);

        (await Eval<string[]>("log")).Should().Equal("l", "s", "m", "l");
    }

    [Fact]
    public async Task A_missing_or_disabled_option_is_refused()
    {
        await Show(Sizes);
        var select = Browser.Find("select").WithTimeout(Brief);

        await Fails<ElementNotActionableException>(
            () => select.SelectByTextAsync("Tiny"),
            "no option with text \"Tiny\"",
            "\"Small\", \"Medium\""
        );
        await Fails<ElementNotActionableException>(() => select.SelectByValueAsync("x"), "disabled");
        (await select.GetValueAsync()).Should().Be("s");
    }

    [Fact, Smoke]
    public async Task An_upload_replaces_the_files_of_a_hidden_input()
    {
        using var scratch = new Scratch();
        await Show("<input id=files type=file multiple hidden>");
        await Browser.Find("input").UploadAsync([scratch.Write("old.txt", "0")]);
        await Browser.Find("input").UploadAsync([scratch.Write("a b.txt", "1"), scratch.Write("é.txt", "2")]);

        (await Eval<string[]>("Promise.all([...files.files].map(async file => `${file.name}=${await file.text()}`))"))
            .Should()
            .Equal("a b.txt=1", "é.txt=2");
    }

    [Fact]
    public async Task A_bad_upload_is_named()
    {
        using var scratch = new Scratch();
        var photo = scratch.Write("photo.png", "");
        await Show("<input type=file><p>text</p>");

        await Fails<FileNotFoundException>(
            () => Browser.Find("input").UploadAsync([scratch["foto.png"]]),
            "foto.png",
            "Did you mean \"photo.png\""
        );
        await Fails<ElementNotActionableException>(
            () => Browser.Find("input").UploadAsync([photo, photo]),
            "takes one file"
        );
        await Fails<ElementNotActionableException>(() => Browser.Find("p").UploadAsync([photo]), "type=\"file\"");
    }
}
