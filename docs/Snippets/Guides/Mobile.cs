// begin-snippet: mobile-first-test
using Fluent.Browser;
using Fluent.Browser.Mobile;
using Fluent.Browser.Multiremote;
using NUnit.Framework;
using static Fluent.Browser.Expect.Expectations;

namespace Shop.Tests;

public sealed class PhoneTests
{
    [Test]
    public async Task SendsAMessage()
    {
        var iPhone = MobileCapabilities.Ios().WithDeviceName("iPhone 16").WithApp("/apps/Chat.app");
        await using var phone = await MobileRemote.StartAsync(new Uri("http://localhost:4723"), iPhone);

        await phone.Find("~Composer").Find("XCUIElementTypeTextField").SetValueAsync("Lunch?");
        await phone.Find("~Send").TapAsync();
        await Expect(phone.FindAll("~Message")[^1]).ToHaveTextAsync("Lunch?");
    }
}

// end-snippet

internal static class MobileExamples
{
    public static async Task MobileGroupAsync(IBrowser phone)
    {
        // begin-snippet: mobile-group
        await using var users = MultiRemote.Of(
            new Dictionary<string, IBrowser> { ["Ann"] = phone, ["Bob"] = await Remote.StartAsync() }
        );
        await users["Bob"].NavigateAsync("http://localhost:5000/chat");

        await users["Ann"].Find("~Send").TapAsync();
        await Expect(users["Bob"].FindAll(".message")[^1]).ToHaveTextAsync("Lunch?");
        // end-snippet
    }

    public static async Task MobileWebViewAsync(IBrowser phone)
    {
        // begin-snippet: mobile-web-view
        await phone.SwitchContextAsync("WEBVIEW");
        await phone.Find("button=Accept").ClickAsync();
        await phone.SwitchContextAsync("NATIVE_APP");
        // end-snippet
    }

    public static async Task MobileConvertAsync(IBrowser phone)
    {
        // begin-snippet: mobile-convert
        var pageSource = await File.ReadAllTextAsync("login-screen.xml");
        var saved = IosSelectors.Convert("//XCUIElementTypeButton[@label='Log in']", pageSource);
        Console.WriteLine(saved?.Selector ?? saved?.Warning); // ~Login

        var live = await IosSelectors.ConvertAsync("//XCUIElementTypeCell[2]/XCUIElementTypeButton", phone);
        // end-snippet
    }

    public static async Task MobileOptimizerAsync(IBrowser phone)
    {
        // begin-snippet: mobile-optimizer
        var optimizer = new SelectorOptimizer();
        using var watching = optimizer.Watch(phone);

        await phone.Find("//XCUIElementTypeButton[@label='Log in']").TapAsync();
        Console.WriteLine(optimizer.GetReport());
        // end-snippet
    }
}
