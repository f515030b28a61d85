namespace MobileTests.Sessions;

public sealed class StartingTests
{
    [Fact]
    public void The_builders_prefix_what_is_not_standard()
    {
        MobileCapabilities
            .Ios()
            .WithBundleId("com.shop")
            .WithDeviceName("iPhone 16")
            .WithPlatformVersion("18")
            .WithAppiumOption("browserName", "Safari")
            .WithAppiumOption("cloud:key", 1)
            .ToJson()
            .ToJsonString()
            .Should()
            .Be(
                """{"platformName":"iOS","appium:automationName":"XCUITest","appium:bundleId":"com.shop","appium:deviceName":"iPhone 16","appium:platformVersion":"18","browserName":"Safari","cloud:key":1}"""
            );
        MobileCapabilities
            .Android()
            .WithAppPackage("com.shop", ".Main")
            .WithUdid("x1")
            .WithAppiumOption("appium:noReset", true)
            .ToJson()
            .ToJsonString()
            .Should()
            .Be(
                """{"platformName":"Android","appium:automationName":"UiAutomator2","appium:appPackage":"com.shop","appium:appActivity":".Main","appium:udid":"x1","appium:noReset":true}"""
            );
        Assert.Throws<ArgumentException>(() => MobileCapabilities.Ios().WithApp(" ")).ParamName.Should().Be("app");
    }

    [Fact]
    public Task Capabilities_for_Appium_need_a_server() =>
        Fails<SessionStartException>(() => Remote.StartAsync(MobileCapabilities.Ios()), "RemoteOptions.Server");

    [Fact]
    public async Task A_session_that_is_not_on_Appium_has_no_mobile_commands()
    {
        await using var driver = await MockDriver.StartAsync();
        await using var browser = await driver.ConnectAsync();
        await Fails<UnsupportedCommandException>(() => browser.SwipeAsync(ScreenDirection.Up), "not on a phone");
    }

    [Fact]
    public async Task A_mobile_browser_starts_in_the_context_that_the_server_names()
    {
        await using var driver = await MockDriver.StartAsync();
        driver.Reply("getAppiumContext", MockDriverReply.Value("CHROMIUM"));
        await using var chrome = await Remote.StartAsync(
            MobileCapabilities.Android().WithAppiumOption("browserName", "Chrome"),
            new() { Server = driver.Address }
        );

        (await chrome.GetContextAsync(), await chrome.GetWindowHandleAsync()).Should().Be(("CHROMIUM", "window-1"));
    }
}
