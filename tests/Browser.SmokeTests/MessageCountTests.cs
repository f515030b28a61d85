namespace SmokeTests;

/// <summary>Pins the messages of the common commands, so that a slowdown fails without a timer.</summary>
public sealed class MessageCountTests
{
    private static readonly (string Name, Func<IBrowser, Task> Run)[] Commands =
    [
        ("read", browser => browser.Find("div").Find("p").Find("b").GetTextAsync()),
        ("texts", browser => browser.FindAll("b").GetTextsAsync()),
        ("wait", browser => browser.Find("b").WaitForDisplayedAsync()),
        ("matcher", browser => Fluent.Browser.Expect.Expectations.Expect(browser.Find("b")).ToHaveTextAsync("deep")),
        ("script", browser => browser.ExecuteAsync<int>("1 + 1")),
        ("fill", browser => browser.Find("input").SetValueAsync("ten letters")),
        ("click", browser => browser.Find("button").ClickAsync()),
    ];

    [Theory]
    [InlineData(AutomationProtocol.DevTools, "read 1, texts 1, wait 1, matcher 1, script 1, fill 3, click 5")]
    [InlineData(AutomationProtocol.WebDriver, "read 1, texts 1, wait 1, matcher 1, script 1, fill 3, click 5")]
    public async Task Common_commands_send_the_fewest_messages(AutomationProtocol protocol, string expected)
    {
        Offline.Enforce();
        await using var site = await TestSite.StartAsync();
        await using var browser = await Remote.StartAsync(Loopback.Chrome, new() { Protocol = protocol });
        await browser.NavigateAsync(site.Page("<div><p><b>deep</b></p></div><input><button>Go</button>"));
        var sent = 0;
        browser.On<ProtocolRequest>(_ => Interlocked.Increment(ref sent));

        var counts = new List<string>();
        foreach (var (name, run) in Commands)
        {
            await run(browser);
            counts.Add($"{name} {Interlocked.Exchange(ref sent, 0)}");
        }

        string.Join(", ", counts).Should().Be(expected);
    }
}
