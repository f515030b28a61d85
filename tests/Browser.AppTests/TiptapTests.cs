namespace AppTests;

public sealed class TiptapTests(BundledPages pages, TiptapTests.Hocuspocus server)
    : Story,
        IClassFixture<BundledPages>,
        IClassFixture<TiptapTests.Hocuspocus>
{
    private const string Editor = ".tiptap";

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

    public sealed class Hocuspocus : AppServer
    {
        protected override string[] Prepare() => ["node", Installed("web/hocuspocus.js"), $"{Port}"];
    }
}
