using Fluent.Browser.Expect;
using Fluent.Browser.Multiremote;
using static Fluent.Browser.Expect.Expectations;

namespace ConformanceTests.Groups;

public sealed class GroupTests : Conformance
{
    [Fact]
    public async Task Commands_fan_out_and_answer_by_name_in_order()
    {
        await using var users = await StartUsersAsync();
        users.AddCommand("shout", async (IElement self) => (await self.GetTextAsync()).ToUpperInvariant());

        (await users.Find("p").GetTextAsync()).Select(result => $"{result.Key}={result.Value}").Should().Equal("bob=bob", "ann=ann");
        (await users.FindAll("p")[^1].CallAsync<string>("shout"))["ann"].Should().Be("ANN");
        await using (var view = users.Except("bob"))
        {
            (await view.GetTitleAsync()).Keys.Should().Equal("ann");
        }

        await Expect(users.FindAll("p")).ToHaveCountAsync(1);
        Assert.Throws<KeyNotFoundException>(() => users.Only("dan")).Message.Should().Contain("\"dan\"").And.Contain("bob, ann");
    }

    [Fact]
    public async Task One_failure_hides_nothing()
    {
        await using var users = await StartUsersAsync();

        var error = await Fails<MultiRemoteException>(() => users.Find("p=ann").WithTimeout(Brief).GetTextAsync(), "bob: ElementNotFoundException");
        error.Failures.Keys.Should().Equal("bob");
        error.Results.Should().Equal(new Dictionary<string, object?> { ["ann"] = "ann" });
        await Fails<ExpectationException>(() => Expect(users.Find("p")).Within(Brief).ToHaveTextAsync("ann"), "bob: Expected", "\"bob\"", "ann: as expected");
    }

    [Fact]
    public async Task Each_member_gets_its_own_file()
    {
        using var scratch = new Scratch();
        await using var users = await StartUsersAsync();
        await users.ScreenshotAsync(new() { Path = scratch["page.png"] });

        Directory.GetFiles(scratch.Folder).Select(Path.GetFileName).Should().BeEquivalentTo("page.ann.png", "page.bob.png");
    }

    private static async Task<IMultiBrowser> StartUsersAsync()
    {
        var users = await MultiRemote.StartAsync(["bob", "ann"], Capabilities, Options);
        await users.EachAsync((name, browser) => browser.NavigateAsync(Site.Page($"<p>{name}</p>")));
        return users;
    }
}
