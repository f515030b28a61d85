using System.Text.Json.Nodes;
using Fluent.Browser;
using Fluent.Browser.Testing;

namespace Snippets;

internal static class BackEnds
{
    public static async Task ChooseAsync()
    {
        // begin-snippet: back-ends
        await using var direct = await Remote.StartAsync(Capabilities.Chrome());
        await using var localDriver = await Remote.StartAsync(
            Capabilities.Chrome(),
            new() { Protocol = AutomationProtocol.WebDriver }
        );
        await using var grid = await Remote.StartAsync(
            Capabilities.Chrome(),
            new() { Server = new Uri("http://grid.example.com:4444") }
        );
        await using var joined = await Remote.AttachAsync(new Uri("http://grid.example.com:4444"), grid.SessionId);
        // end-snippet
    }

    public static async Task HeadlessShellAsync()
    {
        // begin-snippet: headless-shell
        await using var browser = await Remote.StartAsync(Capabilities.ChromeHeadlessShell());
        await browser.NavigateAsync("http://localhost:5000");
        // end-snippet
    }

    public static async Task AttachAsync()
    {
        // begin-snippet: debugger-address
        var options = new JsonObject { ["debuggerAddress"] = "127.0.0.1:9222" };
        await using var browser = await Remote.StartAsync(Capabilities.Chrome().With("goog:chromeOptions", options));
        // end-snippet
    }

    public static async Task ProtocolCommandsAsync()
    {
        // begin-snippet: protocol-commands
        await using var browser = await Remote.StartAsync(options: new() { Protocol = AutomationProtocol.WebDriver });
        await browser.WebDriver.MaximizeWindowAsync();
        await browser.WebDriver.SendAsync("deleteCookie", new { name = "cart" });

        browser.WebDriver.Define(
            new("setBattery", HttpMethod.Post, "/session/:sessionId/acme/battery", "level:number")
        );
        await browser.WebDriver.SendAsync("setBattery", new { level = 0.2 });
        // end-snippet
    }

    public static async Task MockDriverAsync()
    {
        // begin-snippet: mock-driver
        await using var driver = await MockDriver.StartAsync();
        await using var browser = await driver.ConnectAsync();
        driver.ReplyOnce("getTitle", MockDriverReply.Raw(502, "Bad gateway"));
        driver.Reply("getTitle", MockDriverReply.Value("Shop"));

        Console.WriteLine(await browser.WebDriver.GetTitleAsync()); // Shop, after one retry
        Console.WriteLine(driver.Requests[^1]); // GET /wd/hub/session/session-1/title
        // end-snippet
    }
}
