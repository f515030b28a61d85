namespace AppTests;

public sealed class ChatTests(BundledPages pages) : Story, IClassFixture<BundledPages>
{
    [Theory]
    [InlineData("WebSockets")]
    [InlineData("ServerSentEvents")]
    [InlineData("LongPolling")]
    public async Task Users_chat_over_SignalR_and_each_comes_back_from_an_outage(string transport)
    {
        await Users.EachAsync(
            (name, user) => user.NavigateAsync(pages.UrlOf($"chat?transport={transport}&user={name}"))
        );
        await Expect(Users.Find("output")).ToHaveTextAsync("connected");

        foreach (var (name, other) in new[] { ("ann", "bob"), ("bob", "ann") })
        {
            await Users[name].ThrottleNetworkAsync(NetworkConditions.Offline);
            await Expect(Users[name].Find("output")).ToHaveTextAsync("reconnecting");
            await Users[other].Find("input").TypeAsync("Gone?\n");
            await Expect(Users[other].FindAll("li")[^1]).ToHaveTextAsync($"{other}: Gone?");

            await Users[name].ThrottleNetworkAsync(NetworkConditions.Online);
            await Users[name].Find("input").TypeAsync("Back");
            await Users[name].Find("input").PressAsync("Enter");
            await Expect(Users.FindAll("li")[^1]).ToHaveTextAsync($"{name}: Back");
        }

        (await Ann.FindAll("li").GetTextsAsync()).Should().Equal("ann: Back", "ann: Gone?", "bob: Back");
        (await Bob.FindAll("li").GetTextsAsync()).Should().Equal("bob: Gone?", "ann: Back", "bob: Back");
    }

    [Theory]
    [MemberData(nameof(Names))]
    public async Task A_client_notices_a_silently_dead_link_and_comes_back(string name)
    {
        await Users[name].NavigateAsync(pages.UrlOf($"chat?transport=WebSockets&user={name}&timeout=2000"));
        var status = Users[name].Find("output");
        await Expect(status).ToHaveTextAsync("connected");

        await using (await Users[name].HoldNetworkAsync())
        {
            await Expect(status).ToHaveTextAsync("reconnecting");
        }

        await Users[name].Find("input").TypeAsync("Back\n");
        await Expect(Users[name].FindAll("li")).ToHaveTextsAsync([$"{name}: Back"]);
    }
}
