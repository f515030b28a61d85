using Fluent.Browser.Expect;
using Fluent.Browser.Multiremote;

namespace MobileTests.Sessions;

/// <summary>A real Appium server, whose fake driver plays an XML file as an app.</summary>
public sealed class AppiumServer : IAsyncLifetime
{
    private const string App = """
        <app width="400" height="800">
          <Form id="login"><MockInputField id="user"/><Button id="go" left="10" top="60" width="80" height="40"/></Form>
          <MockInputField id="draft"/>
          <Row id="first" left="0" top="200" width="400" height="40"/><Row id="second" left="0" top="240" width="400" height="40" selected="true"/>
          <Button id="hidden" visible="false"/><Button id="off" enabled="false"/>
          <XCUIElementTypeButton id="Pay" name="Pay" label="Pay now"/>
          <MockWebView><html><title>Help</title></html></MockWebView>
        </app>
        """;

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("app-");
    private Counterpart _server = null!;

    private string AppFile => Path.Combine(_folder.FullName, "app.xml");

    public Task<IBrowser> StartAppAsync() =>
        MobileRemote.StartAsync(
            _server.Address,
            MobileCapabilities
                .Ios()
                .WithAppiumOption("platformName", "Fake")
                .WithAppiumOption("automationName", "Fake")
                .WithApp(AppFile)
        );

    public async ValueTask InitializeAsync()
    {
        Offline.Enforce();
        await File.WriteAllTextAsync(AppFile, App);
        _server = await Counterpart.StartAppiumAsync();
    }

    public async ValueTask DisposeAsync()
    {
        _folder.Delete(recursive: true);
        await _server.DisposeAsync();
    }
}

public sealed class AppiumTests(AppiumServer server) : IClassFixture<AppiumServer>
{
    [Fact]
    public async Task A_test_finds_by_chain_types_taps_and_asserts()
    {
        await using var app = await server.StartAppAsync();
        var heard = new List<string>();
        app.On<CommandStarted>(started => heard.Add(started.Call.Name));

        // The fake driver keeps what was done to a chain's element only for the reference that it gave out.
        var user = await app.Find("~login").Find("MockInputField");
        var go = await app.Find("id=login").Find("//Button");
        await user.SetValueAsync("Ann");
        await user.TypeAsync(" Lee");
        await go.TapAsync();
        await go.ClickAsync();

        await Expect(user).ToHaveValueAsync("Ann Lee");
        await Expect(go).ToHaveAttributeAsync("clicks", "2");
        await Expect(go).ToHaveSizeAsync(80, 40);
        await Expect(app.FindAll("Row")).ToHaveCountAsync(2);
        await Expect(app.FindAll("Row")[^1]).ToBeSelectedAsync();
        await Expect(app.Find("~hidden")).Not.ToBeDisplayedAsync();
        heard.Should().StartWith(["Find", "Find", "SetValue", "Type", "Tap", "Click", "ToHaveValue"]);
    }

    [Fact]
    public async Task A_group_holds_an_app_beside_a_browser()
    {
        await using var users = MultiRemote.Of(
            new Dictionary<string, IBrowser>
            {
                ["phone"] = await server.StartAppAsync(),
                ["desk"] = await Remote.StartAsync(Loopback.Chrome),
            }
        );
        await users["desk"].NavigateAsync("data:text/html,<input id=draft>");

        var draft = users.Find("//*[@id='draft']");
        await draft.SetValueAsync("Lunch?");

        await Expect(draft).ToHaveValueAsync("Lunch?");
        (await Expect(draft).ToConvergeAsync()).Should().Be("Lunch?");
        var failure = await Fails<MultiRemoteException>(() => users.GetTitleAsync(), "phone", "A native app cannot");
        failure.Message.Should().NotContain("desk:");
    }

    [Fact]
    public async Task Failures_are_those_of_the_web()
    {
        await using var app = await server.StartAppAsync();
        await app.SetTimeoutsAsync(new() { Wait = TimeSpan.FromMilliseconds(50) });

        await Fails<ElementNotFoundException>(
            () => app.Find("~login").Find("~og").TapAsync(),
            "was not found within 50 ms",
            "Nothing matched Find(\"~og\") after Find(\"~login\")",
            "~go"
        );
        await Fails<ElementNotActionableException>(() => app.Find("~hidden").TapAsync(), "is not displayed");
        await Fails<ElementNotActionableException>(() => app.Find("~off").TapAsync(), "is disabled");
        await Fails<ElementNotActionableException>(() => app.Find("~go").SetValueAsync("x"), "refused the input");
        await Fails<WaitTimeoutException>(() => app.Find("~off").WaitForEnabledAsync(), "is not enabled");
        await Fails<ExpectationException>(() => Expect(app.Find("~draft")).ToHaveTextAsync("Hello"), "Hello");
        await Fails<SelectorSyntaxException>(() => app.Find("badsel").TapAsync(), "\"badsel\" is invalid");
        await Fails<UnsupportedCommandException>(
            () => app.Find("android=new UiSelector()").TapAsync(),
            "cannot search with"
        );
    }

    [Fact]
    public async Task The_device_is_turned_touched_pictured_and_switched_between_contexts()
    {
        await using var app = await server.StartAppAsync();
        await app.SetOrientationAsync(ScreenOrientation.Landscape);
        await app.SwipeAsync(ScreenDirection.Up);
        await app.Find("~go").LongPressAsync();
        await app.Find("~go").ZoomAsync();
        await app.Find("~first").DragToAsync(app.Find("~second"));

        (await app.GetOrientationAsync()).Should().Be(ScreenOrientation.Landscape);
        (await app.WebDriver.SendAsync("getLogs", new { type = "actions" }))!
            .AsArray()
            .Select(gesture => gesture!.AsArray().Count)
            .Should()
            .Equal(1, 1, 2, 1);
        (await app.Find("~go").ScreenshotAsync()).Should().StartWith([(byte)0x89, (byte)'P']);
        (await app.GetContextsAsync()).Should().Contain(["NATIVE_APP", "WEBVIEW_1"]);
        await Fails<UnsupportedCommandException>(() => app.LockScreenAsync(), "mobile: lock", "older endpoint");

        var pay = await app.Find("~Pay");
        await app.SwitchContextAsync("WEBVIEW");
        (await app.GetContextAsync()).Should().Be("WEBVIEW_1");
        (await pay.IsDisplayedAsync()).Should().BeTrue();
        ((string?)await app.WebDriver.GetAppiumContextAsync()).Should().Be("WEBVIEW_1");
    }

    [Fact]
    public async Task The_optimizer_has_its_selector_confirmed_by_the_server()
    {
        await using var app = await server.StartAppAsync();
        var optimizer = new SelectorOptimizer();
        optimizer.Watch(app);

        await app.Find("//*[@label='Pay now']").TapAsync();

        optimizer.GetReport().Findings.Should().ContainSingle().Which.Replacement.Should().Be("Find(\"~Pay\")");
        (await app.Find("~Pay").GetAttributeAsync("clicks")).Should().Be("1");
    }
}
