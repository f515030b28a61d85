namespace WebDriverTests;

public sealed class SessionTests : MockedSession
{
    [Fact]
    public async Task One_request_offers_both_dialects_or_the_old_one_alone()
    {
        var capabilities = Capabilities.Firefox().WithViewport(800, 600).With("version", "99").With("build", "7");
        await using var both = await Remote.StartAsync(capabilities, new() { Server = Driver.Address });
        Driver.Requests.Should().HaveCount(2);
        Last.Parameters["capabilities"]!["alwaysMatch"]!
            .AsObject()
            .Select(field => field.Key)
            .Should()
            .BeEquivalentTo(
                "browserName",
                "browserVersion",
                "moz:firefoxOptions",
                "unhandledPromptBehavior",
                "webSocketUrl"
            );
        Last.Parameters["desiredCapabilities"]!
            .AsObject()
            .Select(field => field.Key)
            .Should()
            .Contain("build")
            .And.NotContain("fluent:options");

        await using var old = await Driver.ConnectAsync(new() { Protocol = AutomationProtocol.JsonWire });
        Last.Parameters.Select(field => field.Key).Should().Equal("desiredCapabilities");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Deleting_aborts_what_is_in_flight_and_refuses_what_follows(bool byCommand)
    {
        var arrived = Hold("getTitle");
        var hanging = Browser.WebDriver.GetTitleAsync();
        await arrived;
        await (byCommand ? Browser.WebDriver.DeleteSessionAsync() : Browser.DisposeAsync().AsTask());

        await Fails<SessionClosedException>(() => hanging, byCommand ? "deleted" : "disposed");
        await Fails<SessionClosedException>(() => Browser.WebDriver.GetTitleAsync(), "closed");
        await Browser.DisposeAsync();
        CountOf("deleteSession").Should().Be(1);
    }

    [Fact]
    public async Task A_session_that_the_server_forgot_is_closed()
    {
        Driver.Reply("getTitle", MockDriverReply.Error("invalid session id", "idle too long"));
        await Fails<SessionClosedException>(
            () => Browser.WebDriver.GetTitleAsync(),
            "no longer has it",
            "idle too long"
        );
        await Fails<SessionClosedException>(() => Browser.GetUrlAsync(), "no longer has it");
        Driver.Requests.Should().HaveCount(2);
    }

    [Fact]
    public async Task A_joined_session_is_left_running_and_a_missing_one_is_named()
    {
        await (await Remote.AttachAsync(Driver.Address, Browser.SessionId)).DisposeAsync();
        CountOf("deleteSession").Should().Be(0);

        Driver.Reply("getWindowHandles", MockDriverReply.Error("invalid session id"));
        await Fails<SessionStartException>(
            () => Remote.AttachAsync(Driver.Address, "gone"),
            "\"gone\"",
            "invalid session id"
        );
    }

    [Fact]
    public async Task A_DevTools_endpoint_that_cannot_be_reached_is_done_without_unless_it_was_asked_for()
    {
        Driver.Reply(
            "newSession",
            MockDriverReply.Session("s", Capabilities.Chrome().With("se:cdp", $"ws://127.0.0.1:{Ports.Free()}/cdp"))
        );
        await Fails<SessionStartException>(
            () => Driver.ConnectAsync(new() { Protocol = AutomationProtocol.DevTools }),
            "DevTools endpoint"
        );
        CountOf("deleteSession").Should().Be(1);

        await using var browser = await Driver.ConnectAsync(new() { LoggerFactory = Logger });
        browser.Protocol.Should().Be(AutomationProtocol.WebDriver);
        Logger.Lines.Should().ContainSingle(line => line.Contains("over HTTP alone"));
    }

    [Theory]
    [InlineData("chrome", AutomationProtocol.Auto, true)]
    [InlineData("MicrosoftEdge", AutomationProtocol.Auto, true)]
    [InlineData("safari", AutomationProtocol.Auto, false)]
    [InlineData("chrome", AutomationProtocol.WebDriver, false)]
    public async Task A_BiDi_socket_is_asked_for_only_where_it_may_be_used(
        string browserName,
        AutomationProtocol protocol,
        bool isAsked
    )
    {
        await using var browser = await Remote.StartAsync(
            Capabilities.Safari().With("browserName", browserName),
            new() { Server = Driver.Address, Protocol = protocol }
        );
        Last.Parameters["capabilities"]!["alwaysMatch"]!.AsObject().ContainsKey("webSocketUrl").Should().Be(isAsked);
    }

    [Fact]
    public async Task A_server_that_grants_no_BiDi_socket_says_what_to_set_and_keeps_no_session()
    {
        await Fails<SessionStartException>(
            () => Driver.ConnectAsync(new() { Protocol = AutomationProtocol.Bidi }),
            "granted no webSocketUrl",
            "Auto"
        );
        CountOf("deleteSession").Should().Be(1);
    }

    [Theory]
    [InlineData("mock", "The Grid is full")]
    [InlineData("firefox", "No node matches the capabilities. The Grid offers: firefox")]
    public async Task A_Grid_that_times_a_request_out_is_asked_why(string offered, string reason)
    {
        Driver.Reply("newSession", MockDriverReply.Error("session not created", "New session request timed out"));
        Driver.Reply(
            "status",
            MockDriverReply.Value(
                new
                {
                    nodes = new[]
                    {
                        new { slots = new[] { new { stereotype = new { browserName = offered }, session = new { } } } },
                    },
                }
            )
        );
        await Fails<SessionStartException>(() => Driver.ConnectAsync(), reason, "newSession", "HTTP 500");
    }

    [Fact]
    public async Task The_old_dialect_is_driven_by_its_own_commands()
    {
        await using var driver = await MockDriver.StartAsync(AutomationProtocol.JsonWire);
        await using var browser = await driver.ConnectAsync();
        driver.ReplyOnce("sendKeys", MockDriverReply.Error("unexpected alert open"));
        driver.Reply("getAlertText", MockDriverReply.Value("Name?"));
        browser.On<DialogOpened>(dialog => dialog.AcceptAsync($"{dialog.Message} Ann"));
        await browser.PressAsync("Control+A");
        await browser.SetWindowSizeAsync(800, 600);

        driver
            .Requests.Select(request => request.Target.Split("session-1/")[^1])
            .Should()
            .EndWith(["keys", "alert_text", "alert_text", "accept_alert", "keys", "window/current/size"]);
        driver.Requests[^2].Parameters["value"]!
            .AsArray()
            .Select(key => (string?)key)
            .Should()
            .Equal("\uE009", "a", "\uE009");
        ((string?)driver.Requests[^4].Parameters["text"]).Should().Be("Name? Ann");
    }
}
