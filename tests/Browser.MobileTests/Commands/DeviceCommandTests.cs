namespace MobileTests.Commands;

/// <summary>
/// The methods and arguments are those in the method maps of Appium's XCUITest and UiAutomator2 drivers.
/// </summary>
public sealed class DeviceCommandTests
{
    private static readonly Case[] Cases =
    [
        new(app => app.HideKeyboardAsync(), "hideKeyboard", "{}", "hideKeyboard"),
        new(async app => Assert.True(await app.IsKeyboardShownAsync()), "isKeyboardShown", "{}", "isKeyboardShown")
        {
            Reply = true,
        },
        new(app => app.LockScreenAsync(), "lock", "{}", "appiumLock"),
        new(app => app.UnlockScreenAsync(), "unlock", "{}", "appiumUnlock"),
        new(async app => Assert.True(await app.IsScreenLockedAsync()), "isLocked", "{}", "appiumIsLocked")
        {
            Reply = true,
        },
        new(
            app => app.SetClipboardAsync("é"),
            "setClipboard",
            "{'content':'w6k=','contentType':'plaintext'}",
            "appiumSetClipboard"
        ),
        new(async app => Assert.Equal("é", await app.GetClipboardAsync()), "getClipboard", "{}", "appiumGetClipboard")
        {
            Reply = "w6k=\n",
        },
        new(app => app.InstallAppAsync("/a"), "installApp", "{'appPath':'/a'}", "installApp")
        {
            OnIos = "{'app':'/a'}",
        },
        ForApp(app => app.RemoveAppAsync("a"), "removeApp"),
        ForApp(app => app.LaunchAppAsync("a"), "activateApp"),
        ForApp(app => app.CloseAppAsync("a"), "terminateApp"),
        ForApp(async app => Assert.True(await app.IsAppInstalledAsync("a")), "isAppInstalled") with
        {
            Reply = true,
        },
        ForApp(async app => Assert.Equal(AppState.Foreground, await app.GetAppStateAsync("a")), "queryAppState") with
        {
            Reply = 4,
        },
        new(app => app.OpenDeepLinkAsync("shop://1", "a"), "deepLink", "{'url':'shop://1','package':'a'}", "navigateTo")
        {
            OnIos = "{'url':'shop://1','bundleId':'a'}",
            Older = "{'url':'shop://1'}",
        },
        new(app => app.PushFileAsync("/f", [1]), "pushFile", "{'remotePath':'/f','payload':'AQ=='}", "pushFile")
        {
            Older = "{'path':'/f','data':'AQ=='}",
        },
        new(
            async app => Assert.Equal([1], await app.PullFileAsync("/f")),
            "pullFile",
            "{'remotePath':'/f'}",
            "pullFile"
        )
        {
            Reply = "AQ==",
            Older = "{'path':'/f'}",
        },
    ];

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Each_command_calls_its_mobile_method(bool isIos)
    {
        await using var phone = await SimulatedApp.StartAsync(
            "<a/>",
            isIos ? MobileCapabilities.Ios() : MobileCapabilities.Android()
        );
        foreach (var each in Cases)
        {
            phone.Driver.Reply("executeScript", MockDriverReply.Value(each.Reply));
            await each.Run(phone.App);
            phone
                .Sent("executeScript")[^1]
                .Should()
                .Be($"{{'script':'mobile: {each.Method}','args':[{(isIos ? each.OnIos : null) ?? each.Arguments}]}}");
        }

        phone.Driver.Requests.Should().HaveCount(1 + Cases.Length);
    }

    [Fact]
    public async Task A_server_without_the_method_gets_the_older_endpoint()
    {
        await using var phone = await SimulatedApp.StartAsync("<a/>", MobileCapabilities.Android());
        phone.Driver.Reply("executeScript", MockDriverReply.Error("unknown command"));
        foreach (var each in Cases)
        {
            phone.Driver.Reply(each.Endpoint, MockDriverReply.Value(each.Reply));
            await each.Run(phone.App);
            phone.Sent(each.Endpoint).Should().Equal(each.Older ?? each.Arguments);
        }
    }

    [Fact]
    public async Task A_method_that_fails_is_not_tried_another_way_and_its_error_shows_no_secret()
    {
        await using var phone = await SimulatedApp.StartAsync("<a/>");
        phone.Driver.Reply("executeScript", request =>
            MockDriverReply.Error("unknown error", $"cannot set {request.Parameters["args"]![0]!["content"]}")
        );

        var error = await Fails<ProtocolException>(
            () => phone.App.SetClipboardAsync(new Secret("hunter2")),
            "cannot set"
        );

        phone.Sent("appiumSetClipboard").Should().BeEmpty();
        phone
            .Logger.Lines.Append(error.Message)
            .Should()
            .NotContainMatch("*hunter2*")
            .And.NotContainMatch("*aHVudGVyMg*");
    }

    [Fact]
    public async Task They_are_hooked_overwritten_and_called_by_name_like_any_other()
    {
        await using var phone = await SimulatedApp.StartAsync("<a name='a'/>");
        var heard = new List<string>();
        phone.App.On<CommandStarted>(started => heard.Add($"{started.Call}"));
        phone.App.OverwriteCommand("isScreenLocked", (_, _) => Task.FromResult<object?>(true));

        (await phone.App.IsScreenLockedAsync()).Should().BeTrue();
        await phone.App.Find("~a").CallAsync("swipe", "left");

        heard.Should().Equal("IsScreenLocked()", "Find(\"~a\").Swipe(\"left\")");
        phone.Sent("executeScript").Should().ContainSingle().Which.Should().Contain("'direction':'left'");
    }

    private static Case ForApp(Func<IBrowser, Task> run, string method) =>
        new(run, method, "{'appId':'a'}", method) { OnIos = "{'bundleId':'a'}" };

    private sealed record Case(Func<IBrowser, Task> Run, string Method, string Arguments, string Endpoint)
    {
        public object? Reply { get; init; }

        public string? OnIos { get; init; }

        public string? Older { get; init; }
    }
}
