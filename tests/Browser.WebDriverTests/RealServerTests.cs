using System.Diagnostics;
using System.Globalization;

namespace WebDriverTests;

public sealed class RealServerTests
{
    private static readonly Capabilities Chrome = Loopback.Chrome.WithArguments("--no-sandbox");

    public RealServerTests() => Offline.Enforce();

    [Fact]
    public async Task A_driver_with_no_DevTools_endpoint_is_spoken_to_over_BiDi_and_over_HTTP()
    {
        await using var chromedriver = await Counterpart.StartChromeDriverAsync();
        await using var browser = await Remote.StartAsync(Chrome, new() { Server = chromedriver.Address });
        await browser.NewWindowAsync("data:text/html,<title>Second</title>");

        browser.Protocol.Should().Be(AutomationProtocol.Bidi);
        ((string?)await browser.WebDriver.GetTitleAsync()).Should().Be("Second");
    }

    [Fact]
    public async Task A_Grid_session_is_one_browser_over_DevTools_over_HTTP_and_when_joined()
    {
        await using var grid = await Counterpart.StartGridAsync(slots: 1);
        await using var browser = await Remote.StartAsync(Chrome, new() { Server = grid.Address });
        await browser.NewWindowAsync("data:text/html,<title>Second</title>");

        browser.Protocol.Should().Be(AutomationProtocol.DevTools);
        ((string?)await browser.WebDriver.GetTitleAsync()).Should().Be("Second");
        await using (var joined = await Remote.AttachAsync(grid.Address, browser.SessionId))
        {
            await joined.ExecuteAsync("document.title = 'Changed'");
        }

        (await browser.GetTitleAsync()).Should().Be("Changed");
        var impatient = new RemoteOptions { Server = grid.Address, RequestTimeout = TimeSpan.FromSeconds(3) };
        (await Assert.ThrowsAsync<SessionStartException>(() => Remote.StartAsync(Chrome, impatient)))
            .Message.Should()
            .Contain("The Grid is full");
        (await Assert.ThrowsAsync<SessionStartException>(() => Remote.StartAsync(Capabilities.Safari(), impatient)))
            .Message.Should()
            .ContainAll("No node matches", "offers: chrome");
    }

    [Fact]
    public async Task A_local_driver_ends_with_its_last_session_and_leaves_no_profile()
    {
        var browser = await Remote.StartAsync(Loopback.Chrome, new() { Protocol = AutomationProtocol.WebDriver });
        var granted = browser.Capabilities.ToJson();
        var driver = int.Parse(
            File.ReadLines($"/proc/{granted["goog:processID"]}/status")
                .Single(line => line.StartsWith("PPid:", StringComparison.Ordinal))[5..],
            CultureInfo.InvariantCulture
        );
        await browser.DisposeAsync();

        Process.GetProcesses().Select(process => process.Id).Should().NotContain(driver);
        Directory.Exists(Path.GetDirectoryName((string?)granted["chrome"]!["userDataDir"])).Should().BeFalse();
    }

    [Fact]
    public async Task A_session_with_no_server_says_how_to_get_protocol_commands()
    {
        await using var browser = await Remote.StartAsync(Loopback.Chrome);
        Assert
            .Throws<UnsupportedCommandException>(() => browser.WebDriver)
            .Message.Should()
            .ContainAll("DevTools", "RemoteOptions.Protocol");
    }
}
