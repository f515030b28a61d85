namespace WebDriverTests;

/// <summary>What the W3C specification lets a server send, or has it expect.</summary>
public sealed class SpecificationTests : MockedSession
{
    private const string ElementKey = "element-6066-11e4-a52e-4f735466cecf";
    private const string ShadowRootKey = "shadow-6066-11e4-a52e-4f735466cecf";

    private static readonly (int Status, string Codes)[] ErrorTable =
    [
        (400, "element click intercepted, element not interactable, insecure certificate, invalid argument"),
        (400, "invalid cookie domain, invalid element state, invalid selector"),
        (404, "no such alert, no such cookie, no such element, no such frame, no such window, no such shadow root"),
        (404, "stale element reference, detached shadow root, unknown command"),
        (405, "unknown method"),
        (500, "javascript error, move target out of bounds, script timeout, session not created, timeout"),
        (500, "unable to set cookie, unable to capture screen, unexpected alert open, unknown error"),
        (500, "unsupported operation"),
    ];

    [Fact]
    public async Task Each_error_keeps_its_code_and_status_and_is_not_retried()
    {
        foreach (var (status, codes) in ErrorTable)
        {
            foreach (var code in codes.Split(", "))
            {
                Driver.ReplyOnce("getTitle", MockDriverReply.Error(code, "why"));
                var error = await Fails<ProtocolException>(
                    () => Browser.WebDriver.GetTitleAsync(),
                    $"{code}: why",
                    $"HTTP {status}"
                );
                error.Error.Should().Be(code);
            }
        }
    }

    [Theory]
    [InlineData(65, "no such shadow root")]
    [InlineData(66, "detached shadow root")]
    public async Task The_old_dialects_status_for_a_shadow_root_gives_its_code(int status, string code)
    {
        Driver.Reply("getTitle", MockDriverReply.Raw(200, $$$"""{"status":{{{status}}},"value":{"message":""}}"""));
        (await Fails<ProtocolException>(() => Browser.WebDriver.GetTitleAsync(), code)).Error.Should().Be(code);
    }

    [Theory]
    [InlineData("", "unexpected alert open: \"Sure?\"\n")]
    [InlineData("Alert text: Sure?", "unexpected alert open: Alert text: Sure?\n")]
    public async Task An_error_about_a_dialog_has_its_text_once(string message, string expected)
    {
        var error = new JsonObject
        {
            ["error"] = "unexpected alert open",
            ["message"] = message,
            ["data"] = new JsonObject { ["text"] = "Sure?" },
        };
        Driver.Reply("getTitle", MockDriverReply.Raw(500, $$"""{"value":{{error}}}"""));
        await Fails<ProtocolException>(() => Browser.WebDriver.GetTitleAsync(), expected);
    }

    [Fact]
    public async Task A_shadow_root_that_the_server_gave_can_be_searched()
    {
        Driver.Reply("getElementShadowRoot", MockDriverReply.Value(new JsonObject { [ShadowRootKey] = "s1" }));
        var root = await Browser.WebDriver.GetElementShadowRootAsync("e1");
        root!.AsObject().Select(field => field.Key).Should().Equal(ShadowRootKey);

        await Browser.WebDriver.SendAsync(
            "findElementFromShadowRoot",
            new
            {
                shadowId = root,
                @using = "css selector",
                value = "b",
            }
        );
        Last.Target.Should().EndWith("/shadow/s1/element");
    }

    [Theory]
    [InlineData($$"""{"{{ElementKey}}":"e","tag":"b"}""", $$"""{"{{ElementKey}}":"e","tag":"b","ELEMENT":"e"}""")]
    [InlineData("""{"ELEMENT":{"name":"iron"}}""", """{"ELEMENT":{"name":"iron"}}""")]
    [InlineData("""{"ELEMENT":"iron","mass":56}""", """{"ELEMENT":"iron","mass":56}""")]
    public async Task An_element_is_told_from_data(string sent, string expected)
    {
        Driver.Reply("executeScript", MockDriverReply.Value(JsonNode.Parse(sent)));
        (await Browser.WebDriver.SendAsync("executeScript", new { script = "", args = Array.Empty<int>() }))!
            .ToJsonString()
            .Should()
            .Be(expected);
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("data:image/png;base64,AAAA", "not Base64")]
    public async Task A_picture_or_a_PDF_that_is_no_file_is_the_servers_error(string value, string problem)
    {
        using var scratch = new Scratch();
        Driver.Reply("takeScreenshot", MockDriverReply.Value(value));
        Driver.Reply("printPage", MockDriverReply.Value(value));
        await Fails<ProtocolException>(() => Browser.ScreenshotAsync(), "takeScreenshot", problem);
        await Fails<ProtocolException>(() => Browser.SavePdfAsync(scratch["page.pdf"]), "printPage", problem);
    }

    [Fact]
    public async Task Paper_is_sent_upright_in_centimetres_and_a_file_may_come_in_lines()
    {
        using var scratch = new Scratch();
        Driver.Reply("printPage", MockDriverReply.Value("JVBE\r\nRi0=\n"));
        var pdf = await Browser.SavePdfAsync(scratch["page.pdf"], new() { Landscape = true, Margin = 0.5 });

        pdf.Should().Equal("%PDF-"u8.ToArray());
        Last.Parameters.ToJsonString()
            .Should()
            .ContainAll(
                "\"orientation\":\"landscape\"",
                "\"page\":{\"width\":21,\"height\":29.7}",
                "\"margin\":{\"top\":0.5,\"right\":0.5,\"bottom\":0.5,\"left\":0.5}"
            );
    }

    [Fact]
    public async Task A_window_that_cannot_be_resized_is_an_unsupported_command()
    {
        Driver.Reply("setWindowRect", MockDriverReply.Error("unsupported operation"));
        await Fails<UnsupportedCommandException>(() => Browser.SetWindowSizeAsync(800, 600), "resize");
    }

    [Theory]
    [InlineData("accept", "acceptAlert")]
    [InlineData("dismiss", "dismissAlert")]
    public async Task A_server_leaves_dialogs_to_the_handlers_and_a_protocol_command_still_gets_past_one(
        string behavior,
        string answer
    )
    {
        await using var browser = await Remote.StartAsync(
            Capabilities.Safari().With("unhandledPromptBehavior", behavior),
            new() { Server = Driver.Address }
        );
        ((string?)Last.Parameters["capabilities"]!["alwaysMatch"]!["unhandledPromptBehavior"]).Should().Be("ignore");
        var messages = new List<string>();
        browser.On<DialogOpened>(dialog => messages.Add(dialog.Message));
        Driver.ReplyOnce("getTitle", MockDriverReply.Error("unexpected alert open"));

        await browser.WebDriver.GetTitleAsync();

        messages.Should().Equal("");
        Driver.Requests.Select(request => request.Command).Should().EndWith([answer, "getTitle"]);
    }

    [Theory]
    [InlineData(50, true)]
    [InlineData(30_000, false)]
    public async Task A_short_script_time_out_is_kept_from_the_librarys_own_scripts(int granted, bool isRaised)
    {
        await using var browser = await Remote.StartAsync(
            Capabilities.Safari().With("timeouts", new JsonObject { ["script"] = granted }),
            new() { Server = Driver.Address }
        );
        await browser.SetWindowSizeAsync(800, 600);

        Driver.Requests.Any(request => (int?)request.Parameters["script"] == 30_000).Should().Be(isRaised);
    }
}
