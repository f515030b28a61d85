namespace AppTests;

public sealed class RichEditorTests(BundledPages pages, Hocuspocus server)
    : Story,
        IClassFixture<BundledPages>,
        IClassFixture<Hocuspocus>
{
    [Theory]
    [InlineData("tiptap", ".collaboration-carets__caret")]
    [InlineData("lexical", "aside span")]
    public async Task Users_place_carets_select_paste_and_compose(string page, string cursor)
    {
        var address = pages.UrlOf($"{page}?server=ws://127.0.0.1:{server.Port}&document={page}&labels");
        await Ann.NavigateAsync($"{address}&user=ann&starts");
        await Bob.NavigateAsync($"{address}&user=bob");
        await Expect(Users.Find("output")).ToHaveTextAsync("synced");
        var editor = Users.Find($".{page}");
        await Expect(editor.Find("p")).ToExistAsync();

        await Editing.ExerciseAsync(Users, editor, "p", cursor);

        foreach (var name in Users.Names)
        {
            await editor[name].PlaceCaretAsync(^0);
            await Users[name].PasteAsync(name, $"<b>{name}</b>");
            await Expect(editor).ToConvergeAsync(new() { Ignore = cursor });
        }

        (await Expect(editor).ToConvergeAsync(new() { CompareHtml = true, Ignore = cursor }))
            .Should()
            .MatchRegex("<strong[^>]*>annbob</strong>");
    }
}
