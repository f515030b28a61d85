using Fluent.Browser.Playwright;

namespace SmokeTests;

public sealed class RawProtocolTests
{
    private static readonly RemoteOptions Patient = new() { WaitTimeout = TimeSpan.FromSeconds(20) };

    public RawProtocolTests() => Offline.Enforce();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task DevTools_commands_are_sent_and_its_events_are_raised_with_secrets_masked(bool throughPlaywright)
    {
        await using var site = await TestSite.StartAsync();
        await using var browser = await Remote.StartAsync(
            Loopback.Chrome,
            throughPlaywright ? Patient.UsePlaywright() : Patient
        );
        await browser.NavigateAsync(site.Page("<input>"));
        await browser.Find("input").SetValueAsync(new Secret("hunter2"));
        await browser.SendDevToolsAsync("Runtime.enable");
        await browser.SendDevToolsAsync("Runtime.addBinding", new { Name = "tell" });
        await using var subscription = await browser.SubscribeToDevToolsAsync("Runtime.bindingCalled");

        var told = await browser.WaitForEventAsync<ProtocolEvent>(() =>
            browser.ExecuteAsync("tell(`key ${document.querySelector('input').value}`)")
        );

        (told.Name, $"{told.Parameters["payload"]}").Should().Be(("Runtime.bindingCalled", "key ********"));
        $"{(await browser.SendDevToolsAsync("Runtime.evaluate", new { expression = "6 * 7", returnByValue = true }))["result"]!["value"]}"
            .Should()
            .Be("42");
        (await Assert.ThrowsAsync<ProtocolException>(() => browser.SendDevToolsAsync("Page.levitate")))
            .Error.Should()
            .Be("unknown command");
        await Assert.ThrowsAsync<UnsupportedCommandException>(() => browser.SendBidiAsync("session.status"));
        await Assert.ThrowsAsync<ArgumentException>(() => browser.SubscribeToDevToolsAsync("Page"));
        await Assert.ThrowsAsync<ArgumentException>(() => browser.SendDevToolsAsync("Page.enable", 7));
    }

    [Fact]
    public async Task BiDi_commands_are_sent_and_only_the_sessions_own_events_are_raised_until_they_are_given_up()
    {
        await using var site = await TestSite.StartAsync();
        await using var browser = await Remote.StartAsync(Capabilities.Firefox(), Patient);
        await using var other = await browser.NewSessionAsync();
        var (context, url) = (await browser.GetWindowHandleAsync(), site.Page("<title>Raw</title>"));
        var heard = new System.Collections.Concurrent.ConcurrentQueue<string>();
        browser.On<ProtocolEvent>(raised => heard.Enqueue($"{raised.Name} {raised.Parameters["url"]}"));

        await using (await browser.SubscribeToBidiAsync("browsingContext.load"))
        {
            await other.NavigateAsync(site.Page("<title>Other</title>"));
            await browser.WaitForEventAsync<ProtocolEvent>(() =>
                browser.SendBidiAsync(
                    "browsingContext.navigate",
                    new
                    {
                        context,
                        url,
                        wait = "complete",
                    }
                )
            );
        }

        await browser.RefreshAsync();
        await browser.WaitForEventAsync<ConsoleMessage>(() =>
            browser.ExecuteAsync("console.log('after every earlier event')")
        );

        heard.Should().Equal($"browsingContext.load {url}");
        (await browser.GetTitleAsync()).Should().Be("Raw");
        (await Assert.ThrowsAsync<ProtocolException>(() => browser.SubscribeToBidiAsync("browsingContext.levitated")))
            .Error.Should()
            .Be("invalid argument");
        await Assert.ThrowsAsync<UnsupportedCommandException>(() => browser.SendDevToolsAsync("Page.enable"));
    }
}
