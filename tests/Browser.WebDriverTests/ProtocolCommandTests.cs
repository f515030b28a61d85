using System.Reflection;

namespace WebDriverTests;

public sealed class ProtocolCommandTests : MockedSession
{
    [Fact]
    public async Task Each_typed_method_reaches_a_route_in_one_of_the_dialects()
    {
        await using var old = await MockDriver.StartAsync(AutomationProtocol.JsonWire);
        await using var oldBrowser = await old.ConnectAsync();
        var methods = typeof(WebDriverCommands)
            .GetMethods(BindingFlags.Public | BindingFlags.Static)
            .Where(method => method.Name != "DeleteSessionAsync")
            .ToList();
        methods.Should().HaveCountGreaterThan(230);
        foreach (var method in methods)
        {
            var isOld =
                method.Name.Contains("JsonWire")
                || await Record.ExceptionAsync(() => CallAsync(method, Browser)) is UnsupportedCommandException;
            await (isOld ? CallAsync(method, oldBrowser) : Task.CompletedTask);
            (isOld ? old : Driver).Requests[^1].Command.Should().NotBeNull("{0} has a route", method.Name);
        }

        static Task CallAsync(MethodInfo method, IBrowser browser) =>
            (Task)method.Invoke(null, [browser.WebDriver, .. method.GetParameters().Skip(1).Select(Sample)])!;

        static object Sample(ParameterInfo parameter) =>
            (Nullable.GetUnderlyingType(parameter.ParameterType) ?? parameter.ParameterType).Name switch
            {
                "Double" => 1.0,
                "Boolean" => true,
                "CancellationToken" => CancellationToken.None,
                "IEnumerable`1" => Array.Empty<string>(),
                "Object" when parameter.Name != "type" => new { },
                _ => "v",
            };
    }

    [Fact]
    public async Task Parameters_are_checked_before_anything_is_sent()
    {
        await Fails<ArgumentException>(
            () => Browser.WebDriver.SendAsync("navigateTo"),
            "navigateTo(url: string)",
            "without \"url\""
        );
        await Fails<ArgumentException>(
            () => Browser.WebDriver.SendAsync("performActions", new { actions = new[] { 1 } }),
            "object[]"
        );
        await Fails<ArgumentException>(() => Browser.WebDriver.DeleteCookieAsync(""), "\"name\"");
        await Fails<ArgumentException>(() => Browser.WebDriver.DeleteCookieAsync(".."), "dots");
        await Fails<ArgumentException>(
            () => Browser.WebDriver.SendAsync("getTitle", new { url = "x" }),
            "takes no \"url\""
        );
        await Fails<UnsupportedCommandException>(() => Browser.WebDriver.SendAsync("getTitel"), "\"getTitle\"");
        await Fails<UnsupportedCommandException>(
            () => Browser.WebDriver.ButtonDownAsync(),
            "JsonWire",
            "performActions"
        );

        Driver.Requests.Should().ContainSingle();
    }

    [Theory]
    [InlineData(false, "a%2Fb%3F%20%C3%A9")]
    [InlineData(true, "a%252Fb%253F%2520%25C3%25A9")]
    public async Task A_route_variable_stays_text(bool twice, string expected)
    {
        await using var browser = await Driver.ConnectAsync(
            new() { Transport = new() { DoubleEncodeRouteVariables = twice } }
        );
        await browser.WebDriver.DeleteCookieAsync("a/b? é");
        Last.Target.Should().Be($"/wd/hub/session/session-2/cookie/{expected}");
    }

    [Fact]
    public async Task A_hub_command_goes_to_the_root_with_both_queries()
    {
        await using var browser = await Remote.StartAsync(
            null,
            new() { Server = new Uri($"{Driver.Address}?team=qa") }
        );
        await browser.WebDriver.GridTestSessionAsync("a&b");
        Last.Target.Should().Be("/grid/api/testsession?session=a%26b&team=qa");
    }

    [Fact]
    public async Task A_user_defines_an_endpoint()
    {
        var endpoint = new WebDriverEndpoint(
            "setBattery",
            HttpMethod.Post,
            "/session/:sessionId/acme/:device",
            "level:number"
        );
        Driver.Define(endpoint);
        Driver.Reply("setBattery", request =>
            MockDriverReply.Value($"{request.Parameters["device"]} at {request.Parameters["level"]}")
        );
        using (Browser.WebDriver.Define(endpoint))
        {
            (await Browser.CallAsync<string>("WebDriver.setBattery", new { device = "phone", level = 20 }))
                .Should()
                .Be("phone at 20");
        }

        await Fails<UnsupportedCommandException>(() => Browser.WebDriver.SendAsync("setBattery"), "Define");
        Assert.Throws<ArgumentException>(() => new WebDriverEndpoint("x", HttpMethod.Get, "/x", "level:float"));
    }

    [Fact]
    public async Task Hooks_and_overwrites_see_a_protocol_command()
    {
        var names = new List<string>();
        Browser.On<CommandStarted>(started => names.Add(started.Call.Name));
        Browser.OverwriteCommand("WebDriver.navigateTo", (call, next) =>
            next(call with { Arguments = [new { url = "about:other" }] })
        );
        await Browser.WebDriver.NavigateToAsync("about:blank");

        names.Should().Equal("WebDriver.navigateTo");
        ((string?)Last.Parameters["url"]).Should().Be("about:other");
    }

    [Fact]
    public async Task A_deprecated_command_warns_once_and_names_its_successor()
    {
        await Browser.WebDriver.ImplicitWaitAsync(1);
        await Browser.WebDriver.ImplicitWaitAsync(2);
        Logger
            .Lines.Where(line => line.StartsWith("Warning", StringComparison.Ordinal))
            .Should()
            .ContainSingle()
            .Which.Should()
            .ContainAll("implicitWait", "setTimeouts");
    }

    [Fact]
    public async Task A_secret_reaches_the_server_and_no_log_or_error()
    {
        Driver.Reply("elementSendKeys", request =>
            MockDriverReply.Error("invalid argument", $"bad {request.Parameters["text"]}")
        );
        await Fails<ProtocolException>(
            () => Browser.WebDriver.SendAsync("elementSendKeys", new { elementId = "e", text = new Secret("hunter2") }),
            "bad ********"
        );
        ((string?)Last.Parameters["text"]).Should().Be("hunter2");
        await Browser.WebDriver.StopRecordingScreenAsync(password: "hunter3");

        Logger
            .Lines.Should()
            .Contain(line => line.Contains("stopRecordingScreen"))
            .And.NotContain(line => line.Contains("hunter"));
    }

    [Theory]
    [InlineData(AutomationProtocol.WebDriver)]
    [InlineData(AutomationProtocol.JsonWire)]
    public async Task The_dialect_is_detected_and_errors_and_elements_read_alike(AutomationProtocol dialect)
    {
        await using var driver = await MockDriver.StartAsync(dialect);
        await using var browser = await driver.ConnectAsync();
        driver.ReplyOnce("findElement", MockDriverReply.Error("stale element reference"));
        driver.ReplyOnce("findElement", MockDriverReply.Element("e1"));

        browser.Protocol.Should().Be(dialect);
        (
            await Fails<ProtocolException>(
                () => browser.WebDriver.FindElementAsync("xpath", "//a"),
                "findElement",
                "no message"
            )
        )
            .Error.Should()
            .Be("stale element reference");
        (await browser.WebDriver.FindElementAsync("xpath", "//a"))!
            .AsObject()
            .Select(field => $"{field.Key[..7]}={field.Value}")
            .Should()
            .BeEquivalentTo("element=e1", "ELEMENT=e1");
        await using var joined = await Remote.AttachAsync(driver.Address, browser.SessionId);
        joined.Protocol.Should().Be(dialect);
    }
}
