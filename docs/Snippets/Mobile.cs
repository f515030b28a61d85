using Fluent.Browser.Mobile;
using Fluent.Browser.Multiremote;

namespace Snippets;

internal static class Mobile
{
    public static async Task FirstTestAsync()
    {
        // begin-snippet: mobile-first-test
        var iPhone = MobileCapabilities.Ios().WithDeviceName("iPhone 16").WithApp("/apps/Chat.app");
        await using var phone = await MobileRemote.StartAsync(new Uri("http://localhost:4723"), iPhone);

        await phone.Find("~Composer").Find("XCUIElementTypeTextField").SetValueAsync("Lunch?");
        await phone.Find("~Send").TapAsync();
        await Expect(phone.FindAll("~Message")[^1]).ToHaveTextAsync("Lunch?");
        // end-snippet
    }

    public static async Task GroupAsync(IBrowser phone)
    {
        // begin-snippet: mobile-group
        await using var users = MultiRemote.Of(
            new Dictionary<string, IBrowser> { ["Ann"] = phone, ["Bob"] = await Remote.StartAsync() }
        );
        await users["Bob"].NavigateAsync("https://example.com/chat");

        await users["Ann"].Find("~Send").TapAsync();
        await Expect(users["Bob"].FindAll(".message")[^1]).ToHaveTextAsync("Lunch?");
        // end-snippet
    }

    public static async Task WebViewAsync(IBrowser phone)
    {
        // begin-snippet: mobile-web-view
        await phone.SwitchContextAsync("WEBVIEW");
        await phone.Find("button=Accept").ClickAsync();
        await phone.SwitchContextAsync("NATIVE_APP");
        // end-snippet
    }

    public static async Task ConvertAsync(IBrowser phone, string pageSource)
    {
        // begin-snippet: mobile-convert
        var saved = IosSelectors.Convert("//XCUIElementTypeButton[@label='Log in']", pageSource);
        Console.WriteLine(saved?.Selector ?? saved?.Warning); // ~Login

        var live = await IosSelectors.ConvertAsync("//XCUIElementTypeCell[2]/XCUIElementTypeButton", phone);
        // end-snippet
    }

    public static async Task OptimizeAsync(IBrowser phone)
    {
        // begin-snippet: mobile-optimizer
        var optimizer = new SelectorOptimizer();
        using var watching = optimizer.Watch(phone);

        await phone.Find("//XCUIElementTypeButton[@label='Log in']").TapAsync();
        Console.WriteLine(optimizer.GetReport());
        // end-snippet
    }
}
