namespace MobileTests.Sessions;

public sealed class WebViewTests
{
    [Fact]
    public async Task A_web_view_uses_the_page_script_and_each_awaited_element_keeps_its_context()
    {
        // As Appium does on Android, the server passes a web view's commands to a real chromedriver.
        Offline.Enforce();
        await using var chrome = await Remote.StartAsync(
            Loopback.Chrome,
            new() { Protocol = AutomationProtocol.WebDriver }
        );
        await chrome.NavigateAsync(
            "data:text/html,<input><button onclick='this.textContent=this.previousSibling.value'>Save</button>"
        );
        await using var phone = await SimulatedApp.StartAsync("<_Application><_Button name='Done'/></_Application>");
        var (app, context) = (phone.App, "NATIVE_APP");
        phone.Driver.ReplyOnce("getAppiumContexts", MockDriverReply.Value(new JsonArray("NATIVE_APP")));
        phone.Driver.Reply(
            "getAppiumContexts",
            MockDriverReply.Value(new JsonArray("NATIVE_APP", new JsonObject { ["id"] = "WEBVIEW_7" }))
        );
        phone.Driver.Reply("switchAppiumContext", request =>
            MockDriverReply.Value(context = (string)request.Parameters["name"]!)
        );
        phone.Driver.Reply("executeScript", PassOn);
        phone.Driver.Reply("performActions", PassOn);

        var done = await app.Find("~Done");
        await app.SwitchContextAsync("WEBVIEW");
        await app.Find("input").SetValueAsync("Ann");
        await done.TapAsync();
        var save = await app.Find("button=Save");
        await Fails<UnsupportedCommandException>(() => save.LongPressAsync(), "is in a web view");
        await app.SwitchContextAsync("NATIVE_APP");
        await save.ClickAsync();

        await Expect(save).ToHaveTextAsync("Ann");
        await Expect(app.Find("~Done")).ToBeDisplayedAsync();
        (phone.Tapped.Count, phone.Sent("switchAppiumContext").Count, context).Should().Be((1, 6, "NATIVE_APP"));
        await app.SetTimeoutsAsync(new() { Wait = TimeSpan.Zero });
        await Fails<WaitTimeoutException>(() => app.SwitchContextAsync("FLUTTER"), "There are: NATIVE_APP, WEBVIEW_7");

        MockDriverReply PassOn(MockDriverRequest request)
        {
            request.Parameters.Remove("sessionId");
            return context == "WEBVIEW_7"
                ? MockDriverReply.Value(
                    chrome.WebDriver.SendAsync(request.Command!, request.Parameters).GetAwaiter().GetResult()
                )
                : MockDriverReply.Error("unknown method");
        }
    }

    [Fact]
    public async Task A_web_view_that_was_replaced_under_the_same_name_has_its_own_window()
    {
        await using var phone = await SimulatedApp.StartAsync("<_Application/>");
        phone.Driver.Reply("getAppiumContexts", MockDriverReply.Value(new JsonArray("WEBVIEW_shop")));
        foreach (var window in new[] { "first", "second" })
        {
            phone.Driver.Reply("getWindowHandle", MockDriverReply.Value(window));
            await phone.App.SwitchContextAsync("WEBVIEW");
            (await phone.App.GetWindowHandleAsync()).Should().Be(window);
            await phone.App.SwitchContextAsync("NATIVE_APP");
        }
    }

    [Fact]
    public async Task A_protocol_command_that_switches_the_context_does_not_move_other_commands()
    {
        await using var phone = await SimulatedApp.StartAsync("<_Application name='Shop'/>");
        await phone.App.WebDriver.SwitchAppiumContextAsync("WEBVIEW_1");
        await phone.App.WebDriver.GetTitleAsync();
        await phone.App.Find("~Shop").IsExistingAsync();

        phone
            .Driver.Requests.Skip(1)
            .Select(request => $"{request.Command} {request.Parameters["name"]}".Trim())
            .Should()
            .Equal("switchAppiumContext WEBVIEW_1", "getTitle", "switchAppiumContext NATIVE_APP", "findElement");
    }
}
