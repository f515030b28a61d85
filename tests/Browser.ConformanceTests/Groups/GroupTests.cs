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

        (await users.Find("p").GetTextAsync())
            .Select(result => $"{result.Key}={result.Value}")
            .Should()
            .Equal("bob=bob", "ann=ann");
        (await users.FindAll("p")[^1].CallAsync<string>("shout"))["ann"].Should().Be("ANN");
        await using (var view = users.Except("bob"))
        {
            (await view.GetTitleAsync()).Keys.Should().Equal("ann");
        }

        await Expect(users.FindAll("p")).ToHaveCountAsync(1);
        Assert
            .Throws<KeyNotFoundException>(() => users.Only("dan"))
            .Message.Should()
            .Contain("\"dan\"")
            .And.Contain("bob, ann");
    }

    [Fact]
    public async Task Hooks_overwrites_and_events_reach_every_member_and_know_its_name()
    {
        await using var users = await StartUsersAsync();
        var seen = new System.Collections.Concurrent.ConcurrentBag<string>();
        users.BeforeCommand(call => Task.Run(() => seen.Add($"hook {users.NameOf(call.Browser)}")));
        users.On<CommandEnded>((name, _) => seen.Add($"event {name}"));
        users.OverwriteCommand("getText", async (call, next) => $"{await next(call)} is {users.NameOf(call.Browser)}");

        (await users.Find("p").GetTextAsync()).Values.Should().Equal("bob is bob", "ann is ann");
        seen.Should().BeEquivalentTo("hook ann", "hook bob", "event ann", "event bob");
        Assert.Throws<ArgumentException>(() => users.NameOf(Browser)).Message.Should().Contain("bob, ann");
    }

    [Fact]
    public async Task One_failure_hides_nothing()
    {
        await using var users = await StartUsersAsync();

        var error = await Fails<MultiRemoteException>(
            () => users.Find("p=ann").WithTimeout(Brief).GetTextAsync(),
            "bob: ElementNotFoundException"
        );
        error.Failures.Keys.Should().Equal("bob");
        error.Results.Should().Equal(new Dictionary<string, object?> { ["ann"] = "ann" });
        await Fails<ExpectationException>(
            () => Expect(users.Find("p")).Within(Brief).ToHaveTextAsync("ann"),
            "bob: Expected",
            "\"bob\"",
            "ann: as expected"
        );
    }

    [Fact]
    public async Task Each_member_gets_its_own_file()
    {
        using var scratch = new Scratch();
        await using var users = await StartUsersAsync();
        await users.ScreenshotAsync(new() { Path = scratch["page.png"] });

        Directory
            .GetFiles(scratch.Folder)
            .Select(Path.GetFileName)
            .Should()
            .BeEquivalentTo("page.ann.png", "page.bob.png");
    }

    [Fact]
    public async Task Members_converge_once_they_agree_and_a_failure_groups_them_by_what_they_show()
    {
        await using var users = await StartUsersAsync();
        await Fails<ExpectationException>(
            () => Expect(users.Find("p")).Within(Brief).ToConvergeAsync(),
            "converge",
            "bob:",
            "\"bob\"",
            "ann:",
            "\"ann\""
        );
        await Fails<ExpectationException>(
            () => Expect(users.Find("#none")).Within(Brief).ToConvergeAsync(),
            "bob, ann:",
            "nothing"
        );

        await users.ExecuteAsync(
            "(function count(n) { document.querySelector('p').textContent = n; "
                + "if (n < 20) setTimeout(count, 20, n + 1); })(0)"
        );
        (await Expect(users.Find("p")).ToConvergeAsync()).Should().Be("20");
    }

    [Fact]
    public async Task Each_member_has_its_own_storage_and_is_the_focused_visible_page()
    {
        await using var users = await StartUsersAsync();
        await users.EachAsync(
            (name, browser) =>
                browser.ExecuteAsync("name => { document.cookie = localStorage.name = `user=${name}`; }", [name])
        );
        await users.Find("p").ClickAsync();

        (
            await users.ExecuteAsync<string>(
                "[document.cookie, localStorage.name, document.hasFocus(), document.visibilityState].join()"
            )
        )
            .Values.Should()
            .Equal("user=bob,user=bob,true,visible", "user=ann,user=ann,true,visible");
    }

    [Fact]
    public async Task Propagation_is_timed_for_each_of_the_others_and_a_closed_member_leaves_them_usable()
    {
        await using var users = await StartUsersAsync();
        var delays = await users.MeasurePropagationAsync(
            "ann",
            _ => users["bob"].ExecuteAsync("setTimeout(() => document.body.innerHTML = '<b>arrived', 200)"),
            other => other.Find("b").WaitForExistAsync()
        );
        delays
            .Should()
            .ContainSingle()
            .Which.Should()
            .Match<KeyValuePair<string, TimeSpan>>(delay =>
                delay.Key == "bob" && delay.Value > TimeSpan.FromMilliseconds(190)
            );

        await users["bob"].DisposeAsync();
        var error = await Fails<MultiRemoteException>(
            () => users.Find("p").GetTextAsync(),
            "bob: SessionClosedException"
        );
        error.Results["ann"].Should().Be("ann");
    }

    [Fact]
    public async Task A_condition_is_asked_of_each_member()
    {
        await using var users = await StartUsersAsync();
        var error = await Fails<MultiRemoteException>(
            () => users.WaitUntilAsync(user => user.Find("p=ann").IsExistingAsync(), new() { Timeout = TimeSpan.Zero }),
            "bob: WaitTimeoutException"
        );
        error.Failures.Keys.Should().Equal("bob");
    }

    private static async Task<IMultiBrowser> StartUsersAsync()
    {
        var users = await MultiRemote.StartAsync(["bob", "ann"], Capabilities, Options);
        await users.EachAsync((name, browser) => browser.NavigateAsync(Site.Page($"<p>{name}</p>")));
        return users;
    }
}
