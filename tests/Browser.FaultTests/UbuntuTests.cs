using System.Runtime.Versioning;
using System.Text.Json.Nodes;
using Fluent.Browser.Playwright;

namespace FaultTests;

/// <summary>What Ubuntu does to browsers, done here with bubblewrap.</summary>
[SupportedOSPlatform("linux")]
public sealed class UbuntuTests : Fault
{
    private const string Files = """
        <input type=file><a id=save download=notes.txt>Save</a>
        <script>save.href = URL.createObjectURL(new Blob(['notes']))</script>
        """;

    [Theory]
    [InlineData("chromium", AutomationProtocol.DevTools)]
    [InlineData("chromium", AutomationProtocol.Playwright)]
    [InlineData("firefox", AutomationProtocol.Bidi)]
    public async Task A_snap_starts_uploads_and_downloads(string snap, AutomationProtocol protocol)
    {
        using var install = new SnapInstall(withDrivers: false);
        using var scratch = new Scratch();
        var options = OptionsOf(protocol) with { DownloadFolder = scratch["downloads"] };
        await using (var browser = await Remote.StartAsync(CapabilitiesOf(snap), options))
        {
            await UploadsAsync(browser, scratch);
            var download = await browser.WaitForEventAsync<DownloadFinished>(() => browser.Find("a").ClickAsync());

            download.Path.Should().Be(scratch["downloads/notes.txt"]);
            (await File.ReadAllTextAsync(download.Path)).Should().Be("notes");
        }

        install.Started.Should().Equal(snap);
        install.Leftovers.Should().BeEmpty();
    }

    [Theory]
    [InlineData("chromium", true)]
    [InlineData("chromium", false)]
    [InlineData("firefox", true)]
    [InlineData("firefox", false)]
    public async Task A_snap_starts_and_uploads_through_a_driver(string snap, bool isDriverInSnap)
    {
        using var install = new SnapInstall(isDriverInSnap);
        using var scratch = new Scratch();
        await using (
            var browser = await Remote.StartAsync(CapabilitiesOf(snap), OptionsOf(AutomationProtocol.WebDriver))
        )
        {
            (await browser.GetUrlAsync()).Should().BeOneOf("data:,", "about:blank");
            await UploadsAsync(browser, scratch);
        }

        install.Started.Should().AllBe(snap);
        install.Leftovers.Should().BeEmpty();
    }

    [Theory]
    [InlineData(AutomationProtocol.DevTools)]
    [InlineData(AutomationProtocol.WebDriver)]
    [InlineData(AutomationProtocol.Playwright)]
    public async Task A_Chromium_that_is_refused_its_sandbox_says_what_to_do(AutomationProtocol protocol)
    {
        // As a user who is not root and may make no user namespace, and with no helper that could make one for it.
        using var chromium = new WatchedBrowser(
            """
            browser=${CHROME_BIN:-$(command -v chromium || command -v google-chrome)}
            exec bwrap --dev-bind / / --unshare-user --disable-userns --uid 1000 \
              "$browser" --disable-setuid-sandbox "$@"
            """
        );
        var asked = chromium.Capabilities.ToJson();
        asked["goog:chromeOptions"]!["excludeSwitches"] = new JsonArray("no-sandbox");

        var error = await Assert.ThrowsAsync<SessionStartException>(() =>
            Remote.StartAsync(Capabilities.FromJson(asked.ToJsonString()), OptionsOf(protocol, hasSandbox: true))
        );

        error
            .Message.Should()
            .ContainAll("AppArmor profile", "apparmor_restrict_unprivileged_userns=0", "WithArguments");
        chromium.ProcessIds.Where(ProcessTree.IsRunning).Should().BeEmpty();
    }

    // A container gives a user who is not root no means to make Chromium's sandbox.
    private static Capabilities CapabilitiesOf(string snap) =>
        snap == "firefox" ? Capabilities.Firefox() : Loopback.Chrome.WithArguments("--no-sandbox");

    private static RemoteOptions OptionsOf(AutomationProtocol protocol, bool hasSandbox = false)
    {
        var options = new RemoteOptions { Protocol = protocol, WaitTimeout = TimeSpan.FromMinutes(1) };
        return protocol == AutomationProtocol.Playwright
            ? options.UsePlaywright(new() { Launch = new() { ChromiumSandbox = hasSandbox } })
            : options;
    }

    private async Task UploadsAsync(IBrowser browser, Scratch scratch)
    {
        await browser.NavigateAsync(Site.Page(Files));
        await browser.Find("input").UploadAsync([scratch.Write("é 1.txt", "content")]);

        var file = await browser.ExecuteAsync<string[]>(
            "async input => [input.files[0].name, await input.files[0].text()]",
            [browser.Find("input")]
        );
        file.Should().Equal("é 1.txt", "content");
    }
}
