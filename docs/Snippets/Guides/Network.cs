// begin-snippet: mocks
using System.Text.Json.Nodes;
using Fluent.Browser;
using Fluent.Browser.NUnit;
using NUnit.Framework;
using static Fluent.Browser.Expect.Expectations;

namespace Shop.Tests;

public sealed class CustomerTests : BrowserTest
{
    [Test]
    public async Task RecoversFromABusyServer()
    {
        await using var api = await Browser.MockAsync("**/api/customers*");
        api.Respond(MockResponse.Json(new[] { new { Name = "Ann" } }));
        api.RespondOnce(MockResponse.Text("Busy", status: 503));

        await Browser.NavigateAsync("http://localhost:5000/customers");
        await Browser.Find("button=Try again").ClickAsync();

        await Expect(Browser.FindAll(".customer")).ToHaveTextsAsync(["Ann"]);
        await Expect(api).ToBeRequestedTimesAsync(2);
    }
}

// end-snippet

internal abstract class NetworkExamples : BrowserTest
{
    public async Task ThrottleAsync()
    {
        // begin-snippet: throttle
        await Browser.NavigateAsync("http://localhost:5000/customers");
        await Browser.ThrottleNetworkAsync(NetworkConditions.Offline);
        await Expect(Browser.Find("#status")).ToHaveTextAsync("Offline");
        await Browser.ThrottleNetworkAsync(NetworkConditions.Online);
        // end-snippet
    }

    public async Task SocketMockAsync()
    {
        // begin-snippet: socket-mock
        await using var chat = await Browser.MockWebSocketAsync("**/chat");
        await Browser.NavigateAsync("http://localhost:5000/room");

        chat.OnSent(async message =>
        {
            await message.ForwardAsync();
            await message.ForwardAsync();
        });
        await Browser.Find("#draft").TypeAsync("Only once, please\n");

        await Expect(Browser.FindAll(".message")).ToHaveCountAsync(1);
        // end-snippet
    }

    public static async Task InsecureCertificatesAsync()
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
}
