using System.Text.Json.Nodes;
using Fluent.Browser.Multiremote;
using Fluent.Browser.Playwright;

namespace SmokeTests;

public sealed class CapabilityWarningTests
{
    public CapabilityWarningTests() => Offline.Enforce();

    [Theory]
    [InlineData("devtools", "goog:chromeOptions")]
    [InlineData("firefox", "moz:firefoxOptions")]
    [InlineData("playwright", "goog:chromeOptions")]
    public async Task Each_capability_that_is_not_applied_is_named_once_and_its_value_never(
        string backEnd,
        string vendor
    )
    {
        var asked = CapabilitiesOf(backEnd).ToJson();
        asked[vendor]!["androidPackage"] = "hunter2";
        asked["browserVersion"] = "7";
        asked["platformName"] = "plan9";
        asked["pageLoadStrategy"] = "eager";
        asked["strictFileInteractability"] = true;
        asked["timeouts"] = new JsonObject { ["implicit"] = 100 };
        asked["unhandledPromptBehavior"] = "ignore";
        asked["webSocketUrl"] = true;
        asked["cloud:options"] = new JsonObject { ["key"] = "hunter2" };

        var warnings = await WarningsOf(Capabilities.FromJson(asked.ToJsonString()), backEnd);

        warnings
            .Select(warning => warning.Split(' ')[3])
            .Should()
            .BeEquivalentTo(
                $"{vendor}.androidPackage",
                "browserVersion",
                "platformName",
                "pageLoadStrategy",
                "strictFileInteractability",
                "timeouts.implicit",
                "unhandledPromptBehavior",
                "webSocketUrl",
                "cloud:options"
            );
        warnings.Should().NotContainMatch("*hunter2*");
    }

    [Theory]
    [InlineData("devtools")]
    [InlineData("firefox")]
    [InlineData("playwright")]
    [InlineData("webdriver")]
    public async Task Capabilities_that_hold_give_no_warning(string backEnd)
    {
        var capabilities = CapabilitiesOf(backEnd)
            .With("platformName", "linux")
            .With("pageLoadStrategy", "normal")
            .With("acceptInsecureCerts", false);
        (await WarningsOf(capabilities.WithViewport(800, 600), backEnd)).Should().BeEmpty();
    }

    [Fact]
    public async Task A_name_that_a_W3C_server_never_sees_is_named() =>
        (await WarningsOf(Loopback.Chrome.With("acceptInsecureCert", true), "webdriver"))
            .Should()
            .ContainSingle()
            .Which.Should()
            .Contain("acceptInsecureCert ");

    [Theory]
    [InlineData("devtools")]
    [InlineData("firefox")]
    public async Task The_mouse_can_be_left_to_the_browser(string backEnd)
    {
        await using var browser = await Remote.StartAsync(CapabilitiesOf(backEnd).WithMouse(false));
        (await browser.ExecuteAsync<bool>("matchMedia('(hover: hover)').matches")).Should().BeFalse();
    }

    [Theory]
    [InlineData("devtools")]
    [InlineData("firefox")]
    public async Task A_script_chooses_the_proxy_in_a_group_too(string backEnd)
    {
        await using var site = await TestSite.StartAsync();
        using var proxy = new TestProxy();
        var script = site.Route(http =>
            Microsoft.AspNetCore.Http.HttpResponseWritingExtensions.WriteAsync(
                http.Response,
                $"function FindProxyForURL() {{ return 'PROXY {proxy.Address}'; }}"
            )
        );
        var capabilities = CapabilitiesOf(backEnd)
            .With("proxy", new JsonObject { ["proxyType"] = "pac", ["proxyAutoconfigUrl"] = script });
        await using var users = await MultiRemote.StartAsync(["ann"], capabilities);

        await users["ann"].NavigateAsync(site.Page("<title>Proxied</title>").Replace("127.0.0.1", "app.test"));

        (await users["ann"].GetTitleAsync()).Should().Be("Proxied");
    }

    [Theory]
    [InlineData(null, false)]
    [InlineData(false, true)]
    public async Task A_group_cuts_connections_unless_it_is_told_not_to(bool? cuts, bool warns)
    {
        using var logger = new RecordingLogger();
        var options = new RemoteOptions { LoggerFactory = logger };
        options = cuts is { } chosen ? options with { CutConnectionsWhenOffline = chosen } : options;
        await using var users = await MultiRemote.StartAsync(["ann"], Loopback.Chrome, options);

        await users["ann"].ThrottleNetworkAsync(NetworkConditions.Offline);

        logger.Lines.Any(line => line.Contains("open WebSockets, streams and WebRTC calls stay")).Should().Be(warns);
    }

    [Fact]
    public async Task A_debuggerAddress_attaches_to_a_running_browser_and_leaves_it_running()
    {
        await using var site = await TestSite.StartAsync();
        var address = $"127.0.0.1:{Ports.Free()}";
        var capabilities = Capabilities.FromJson($$"""{"goog:chromeOptions":{"debuggerAddress":"{{address}}"} }""");
        (await Assert.ThrowsAsync<SessionStartException>(() => Remote.StartAsync(capabilities)))
            .Message.Should()
            .Contain($"debuggerAddress {address}");
        await using var running = PlainBrowser.StartChromium(
            site.Page("<button onclick='this.textContent++'>0</button>"),
            $"--remote-debugging-port={address.Split(':')[1]}"
        );
        await running.UntilServingAsync($"http://{address}/json/version");

        foreach (var expected in new[] { "1", "2" })
        {
            await using var browser = await Remote.StartAsync(
                capabilities,
                new() { WaitTimeout = TimeSpan.FromSeconds(20) }
            );
            await browser.Find("button").ClickAsync();
            (await browser.Find("button").GetTextAsync()).Should().Be(expected);
            (await Assert.ThrowsAsync<SessionStartException>(() => browser.NewSessionAsync()))
                .Message.Should()
                .Contain("already has a session");
        }
    }

    private static Capabilities CapabilitiesOf(string backEnd) =>
        backEnd == "firefox" ? Capabilities.Firefox() : Loopback.Chrome;

    private static async Task<List<string>> WarningsOf(Capabilities capabilities, string backEnd)
    {
        using var logger = new RecordingLogger();
        var options = backEnd switch
        {
            "playwright" => new RemoteOptions().UsePlaywright(),
            "webdriver" => new RemoteOptions { Protocol = AutomationProtocol.WebDriver },
            _ => new RemoteOptions(),
        };
        await using var browser = await Remote.StartAsync(capabilities, options with { LoggerFactory = logger });
        return [.. logger.Lines.Where(line => line.StartsWith("Warning", StringComparison.Ordinal))];
    }
}
