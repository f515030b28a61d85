using Fluent.Browser;
using Fluent.Browser.Playwright;

namespace Snippets;

internal static class OtherEngines
{
    public static async Task FirefoxAsync()
    {
        // begin-snippet: firefox-start
        await using var firefox = await Remote.StartAsync(Capabilities.Firefox());
        await using var second = await firefox.NewSessionAsync(); // the same process, with its own cookies and storage
        // end-snippet
    }

    public static async Task RawDevToolsAsync()
    {
        // begin-snippet: raw-devtools
        await using var browser = await Remote.StartAsync(Capabilities.Chrome());
        await browser.SendDevToolsAsync("Network.enable");
        await using var subscription = await browser.SubscribeToDevToolsAsync("Network.loadingFinished");
        browser.On<ProtocolEvent>(raised => Console.WriteLine(raised.Parameters["encodedDataLength"]));
        await browser.NavigateAsync("https://example.com");
        // end-snippet
    }

    public static async Task RawBidiAsync()
    {
        // begin-snippet: raw-bidi
        await using var browser = await Remote.StartAsync(Capabilities.Firefox());
        await browser.NavigateAsync("http://localhost:5000/orders");

        var tree = await browser.SendBidiAsync(
            "browsingContext.getTree",
            new { root = await browser.GetWindowHandleAsync() }
        );
        Console.WriteLine(tree["contexts"]![0]!["url"]);

        await using var subscription = await browser.SubscribeToBidiAsync("browsingContext.historyUpdated");
        var pushed = await browser.WaitForEventAsync<ProtocolEvent>(() => browser.Find("=Next").ClickAsync());
        // end-snippet
    }

    public static async Task PlaywrightAsync()
    {
        // begin-snippet: playwright-start
        await using var browser = await Remote.StartAsync(Capabilities.Chrome(), new RemoteOptions().UsePlaywright());
        await browser.NavigateAsync("https://example.com");
        // end-snippet
    }

    public static async Task PlaywrightSettingsAsync()
    {
        // begin-snippet: playwright-settings
        var options = new RemoteOptions().UsePlaywright(
            new PlaywrightSettings
            {
                Launch = new() { SlowMo = 100 },
                Context = new() { Locale = "de-CH", RecordVideoDir = "videos" },
            }
        );
        await using var webkit = await Remote.StartAsync(Capabilities.Safari(), options);
        // end-snippet
    }

    public static async Task PlaywrightInteropAsync()
    {
        // begin-snippet: playwright-interop
        using var playwright = await Microsoft.Playwright.Playwright.CreateAsync();
        await using var chromium = await playwright.Chromium.LaunchAsync();
        var context = await chromium.NewContextAsync();
        var page = await context.NewPageAsync();
        await page.GotoAsync("http://localhost:5000/cart");

        await using var browser = await page.AsBrowserAsync();
        await browser.Find("#cart").Find("button=Pay").ClickAsync();

        var snapshot = await browser.GetPlaywrightPage().AriaSnapshotAsync();
        // end-snippet
    }
}
