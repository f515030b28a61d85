namespace AppTests;

public sealed class TiptapTests(BundledPages pages, Hocuspocus server)
    : Story,
        IClassFixture<BundledPages>,
        IClassFixture<Hocuspocus>
{
    private const string Editor = ".tiptap";
    private const string Cursor = ".collaboration-carets__caret";

    private static readonly ConvergenceOptions ByMarkup = new()
    {
        CompareHtml = true,
        Ignore = Cursor,
        Unwrap = ".ProseMirror-yjs-selection",
    };

    [Theory]
    [InlineData("ann", "bob")]
    [InlineData("bob", "ann")]
    public async Task Users_write_together_and_offline_edits_merge(string author, string traveller)
    {
        var address = pages.UrlOf($"tiptap?server=ws://127.0.0.1:{server.Port}&document={author}");
        await Users.EachAsync((name, user) => user.NavigateAsync($"{address}&user={name}"));
        await Expect(Users.Find("output")).ToHaveTextAsync("synced");

        await Users[author].Find(Editor).SetValueAsync("Plan\nPack");
        await Expect(Users.FindAll($"{Editor} > p")).ToHaveTextsAsync(["Plan", "Pack"]);
        await Users[traveller].Find(Editor).TypeAsync(" bags\nGo");
        await Expect(Users.FindAll($"{Editor} > p")).ToHaveTextsAsync(["Plan", "Pack bags", "Go"]);
        await Expect(Users[author].Find($".caret[title={traveller}]")).ToExistAsync();

        await Users[traveller].ThrottleNetworkAsync(NetworkConditions.Offline);
        await Expect(Users[traveller].Find("output")).ToHaveTextAsync("disconnected");
        await Users[traveller].Find(Editor).TypeAsync(" **now**");
        await Users[author].Find($"{Editor} > p").AddValueAsync(" well");
        await Users[traveller].ThrottleNetworkAsync(NetworkConditions.Online);

        await Expect(Users.Find("output").WithTimeout(Patience)).ToHaveTextAsync("synced");
        await Expect(Users.FindAll($"{Editor} > p")).ToHaveTextsAsync(["Plan well", "Pack bags", "Go now"]);
        await Expect(Users.Find($"{Editor} strong")).ToHaveTextAsync("now");

        await Users[author].Find(Editor).ClearValueAsync();
        await Expect(Users.Find(Editor)).ToHaveTextAsync("");
    }

    [Theory]
    [InlineData("ann", "bob")]
    [InlineData("bob", "ann")]
    public async Task Users_edit_one_word_in_a_forced_race_and_converge_by_markup(string formatter, string typist)
    {
        await OpenWithLabelsAsync("The quick fox");
        await using (await Users[formatter].HoldNetworkAsync())
        await using (await Users[typist].HoldNetworkAsync())
        {
            await Users[formatter].Find(Editor).SelectTextAsync("quick");
            await Users[formatter].PressAsync("ControlOrMeta+B");
            await Users[typist].Find(Editor).PlaceCaretAsync(6);
            await Users[typist].TypeAsync("uu");
            await Expect(Users.Find(Editor)).Not.ToConvergeAsync(ByMarkup);
        }

        var markup = await Expect(Users.Find(Editor)).ToConvergeAsync(ByMarkup);

        markup.Should().Be("<p>The <strong>quuuick</strong> fox</p>");
        await Expect(Users[typist].Find(Cursor)).ToHaveTextAsync(formatter);
        await Expect(Users[formatter].Find(Cursor)).ToHaveTextAsync(typist);
    }

    [Theory]
    [InlineData("ann", "bob")]
    [InlineData("bob", "ann")]
    public async Task A_dropped_update_makes_convergence_fail_where_the_texts_part(string author, string reader)
    {
        await using var socket = await Users[reader].MockWebSocketAsync($"ws://127.0.0.1:{server.Port}/**");
        var filler = string.Concat(Enumerable.Repeat("Some words. ", 30));
        await OpenWithLabelsAsync($"{filler}The fox. {filler}End");
        socket.OnReceived(message =>
            message.Bytes.Span.IndexOf("sly"u8) >= 0 ? Task.CompletedTask : message.ForwardAsync()
        );

        await Users[author].Find(Editor).SelectTextAsync("fox");
        await Users[author].PasteAsync("sly");
        var converging = Expect(Users.Find(Editor)).Within(TimeSpan.FromSeconds(2));
        var failure = await Assert.ThrowsAsync<ExpectationException>(() => converging.ToConvergeAsync(ByMarkup));

        failure
            .Message.Should()
            .MatchRegex($"{author}: ….*The sly\\. Some")
            .And.MatchRegex($"{reader}: ….*The fox\\. Some");
    }

    private async Task OpenWithLabelsAsync(string text)
    {
        var address = pages.UrlOf($"tiptap?server=ws://127.0.0.1:{server.Port}&document={Guid.NewGuid():N}&labels");
        await Users.EachAsync((name, user) => user.NavigateAsync($"{address}&user={name}"));
        await Expect(Users.Find("output")).ToHaveTextAsync("synced");
        await Ann.Find(Editor).SetValueAsync(text);
        await Expect(Users.Find(Editor)).ToConvergeAsync(ByMarkup);
    }
}
