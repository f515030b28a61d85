namespace AppTests;

public sealed class BlazorTemplateTests(BlazorTemplateTests.ServerApp server, BlazorTemplateTests.AutoApp auto)
    : Story,
        IClassFixture<BlazorTemplateTests.ServerApp>,
        IClassFixture<BlazorTemplateTests.AutoApp>
{
    protected override bool UsesHttps => true;

    [Fact]
    public async Task The_counter_takes_the_first_click_thirty_times_in_thirty()
    {
        for (var round = 0; round < 30; round++)
        {
            await Users.NavigateAsync($"{server.Origin}/counter");
            await Users.Find("button=Click me").ClickAsync();
            await Expect(Users.Find("[role=status]")).ToHaveTextAsync("Current count: 1");
        }
    }

    [Theory]
    [InlineData("#webassembly")]
    [InlineData("#auto")]
    public async Task Each_render_mode_takes_the_first_click(string first)
    {
        await Users.NavigateAsync($"{auto.Origin}/modes");
        foreach (var component in new[] { first, "#server" })
        {
            await Users.Find(component).Find("button").WithTimeout(Patience).ClickAsync();
            await Expect(Users.Find(component)).ToHaveTextAsync("1");
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public async Task A_command_after_an_enhanced_navigation_or_post_sees_the_new_page(string name)
    {
        var user = Users[name];
        await user.NavigateAsync($"{server.Origin}/signup");
        await user.ExecuteAsync("window.isSameDocument = true");
        await user.ThrottleNetworkAsync(new() { Latency = TimeSpan.FromMilliseconds(200) });

        await user.Find(Selector.Label("Name")).SetValueAsync("Ann");
        await user.Find("button=Join").ClickAsync();
        (await user.Find("h1").GetTextAsync()).Should().Be("Welcome, Ann");

        await user.Find("=Counter").ClickAsync();
        (await user.Find("h1").GetTextAsync()).Should().Be("Counter");
        await user.Find("button=Click me").ClickAsync();
        await Expect(user.Find("[role=status]")).ToHaveTextAsync("Current count: 1");

        await user.Find("=Weather").ClickAsync();
        (await user.GetTitleAsync()).Should().Be("Weather");
        await user.BackAsync();
        (await user.ExecuteAsync<string>("`${document.querySelector('h1').textContent} ${isSameDocument}`"))
            .Should()
            .Be("Counter true");
    }

    [Theory]
    [MemberData(nameof(Names))]
    public async Task A_circuit_that_never_starts_is_named(string name)
    {
        (await Users[name].MockAsync("**/_blazor/negotiate*")).Abort();
        await Users[name].NavigateAsync($"{server.Origin}/counter");

        var click = Users[name].Find("button=Click me").WithTimeout(TimeSpan.FromSeconds(1)).ClickAsync();

        (await Assert.ThrowsAsync<ElementNotActionableException>(() => click))
            .Message.Should()
            .Contain("has not become interactive");
    }

    public sealed class ServerApp() : BlazorServer("Server"), IAsyncLifetime;

    public sealed class AutoApp() : BlazorServer("Auto/Auto"), IAsyncLifetime;
}
