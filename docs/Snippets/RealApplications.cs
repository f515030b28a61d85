using System.Text.Json.Nodes;

namespace Snippets;

internal static class RealApplications
{
    public static async Task TrustAsync()
    {
        // begin-snippet: insecure-certificates
        await using var browser = await Remote.StartAsync(Capabilities.Chrome().With("acceptInsecureCerts", true));
        await browser.NavigateAsync("https://localhost:5001");
        // end-snippet
    }

    public static async Task ProxyAsync()
    {
        // begin-snippet: proxy
        var proxy = new JsonObject
        {
            ["proxyType"] = "manual",
            ["httpProxy"] = "proxy.example.com:8080",
            ["sslProxy"] = "proxy.example.com:8080",
            ["noProxy"] = new JsonArray("localhost", "127.0.0.1"),
        };
        await using var browser = await Remote.StartAsync(Capabilities.Firefox().With("proxy", proxy));
        // end-snippet
    }

    public static async Task AttachAsync()
    {
        // begin-snippet: debugger-address
        var options = new JsonObject { ["debuggerAddress"] = "127.0.0.1:9222" };
        await using var browser = await Remote.StartAsync(Capabilities.Chrome().With("goog:chromeOptions", options));
        // end-snippet
    }

    public static async Task BlazorAsync(IBrowser browser)
    {
        // begin-snippet: blazor
        await browser.NavigateAsync("https://localhost:5001/counter");
        await browser.Find("button=Click me").ClickAsync();
        await Expect(browser.Find("[role=status]")).ToHaveTextAsync("Current count: 1");
        // end-snippet
    }

    public static async Task ReadinessAsync(IBrowser browser)
    {
        // begin-snippet: readiness-rule
        using var rule = browser.AddReadinessRule("hydrated", "element => !element.closest('astro-island[ssr]')");
        await browser.Find("button=Subscribe").ClickAsync();
        // end-snippet
    }
}
