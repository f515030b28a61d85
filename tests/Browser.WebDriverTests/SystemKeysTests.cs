namespace WebDriverTests;

public sealed class SystemKeysTests
{
    private const string Control = "\uE009";
    private const string Meta = "\uE03D";

    [Theory]
    [InlineData("mac", Meta)]
    [InlineData("macOS", Meta)]
    [InlineData("Mac OS X", Meta)]
    [InlineData("windows", Control)]
    [InlineData("linux", Control)]
    public async Task ControlOrMeta_follows_the_system_that_the_server_names(string platform, string modifier)
    {
        await using var driver = await MockDriver.StartAsync();
        var granted = Capabilities.FromJson("{}").With("platformName", platform);
        driver.Reply("newSession", MockDriverReply.Session("one", granted));

        // Input that leads to another page needs no answer from the page script.
        driver.Reply("executeAsyncScript", MockDriverReply.Error("no such window"));
        driver.Reply("executeScript", MockDriverReply.Error("no such window"));
        await using var browser = await driver.ConnectAsync();

        await browser.PressAsync("ControlOrMeta+A");

        var sources = driver.Requests.Single(request => request.Command == "performActions").Parameters["actions"]!;
        var keys = sources.AsArray().SelectMany(source => source!["actions"]!.AsArray()).OfType<JsonNode>();
        keys.Select(key => (string?)key["value"]).OfType<string>().Should().Equal(modifier, "a", "a", modifier);
    }
}
