using System.Text.Json.Nodes;
using Fluent.Browser.Multiremote;
using Microsoft.AspNetCore.Http;

namespace SmokeTests;

public sealed class OlderBrowserTests
{
    private const string Counter = "<button onclick='this.textContent++'>0</button>";

    // What Firefox 140 lacks of all that a session sends.
    private static readonly string[] NewerThanFirefox140 =
    [
        "browser.setDownloadBehavior",
        "browser.setClientWindowState",
        "browsingContext.downloadWillBegin",
        "browsingContext.downloadEnd",
        "emulation.setNetworkConditions",
        "network.addDataCollector",
        "moz:scope",
        "proxy",
    ];

    public OlderBrowserTests() => Offline.Enforce();

    [Fact]
    public async Task An_older_Firefox_starts_a_group_and_fails_only_what_it_lacks()
    {
        await using var site = await TestSite.StartAsync();
        using var firefox = OlderBrowser.Firefox(site, NewerThanFirefox140);
        using var logger = new RecordingLogger();
        using var downloads = new Scratch();
        var options = new RemoteOptions { LoggerFactory = logger, DownloadFolder = downloads.Folder };
        await using var users = await MultiRemote.StartAsync(["ann", "bob"], firefox.Capabilities, options);
        var ann = users["ann"];

        await ann.MockAsync("**/never");
        var file = site.Route(Results.Bytes([1, 2, 3], fileDownloadName: "file.bin").ExecuteAsync);
        await users.NavigateAsync(site.Page($"{Counter}<a href='{file}'>Save</a>"));
        await ann.Find("a").ClickAsync();
        await ann.Find("button").ClickAsync();

        (await ann.Find("button").GetTextAsync()).Should().Be("1");
        await LacksAsync(ann, "downloads", () => ann.WaitForEventAsync<DownloadFinished>(() => Task.CompletedTask));
        await LacksAsync(ann, "resize a window", () => ann.SetWindowSizeAsync(800, 600));
        await LacksAsync(ann, "offline", () => ann.ThrottleNetworkAsync(NetworkConditions.Offline));
        await LacksAsync(ann, "slow the network", () =>
            ann.ThrottleNetworkAsync(new NetworkConditions { Latency = TimeSpan.FromSeconds(1) })
        );
        var proxied = firefox.Capabilities.With("proxy", new JsonObject { ["proxyType"] = "direct" });
        await LacksAsync(ann, "the proxy capability", () => Remote.StartAsync(proxied));
        WarningsAbout(ann, logger).Should().ContainAll("DownloadFolder", "service workers", "bodies of requests");
    }

    [Fact]
    public async Task The_installed_Firefox_gets_no_warning_about_its_age()
    {
        using var logger = new RecordingLogger();
        await using var users = await MultiRemote.StartAsync(
            ["ann"],
            Capabilities.Firefox(),
            new RemoteOptions { LoggerFactory = logger }
        );

        await users["ann"].MockAsync("**/never");

        WarningsAbout(users["ann"], logger).Should().BeEmpty();
    }

    [Fact]
    public async Task An_older_Chromium_starts_and_fails_only_what_it_lacks()
    {
        await using var site = await TestSite.StartAsync();
        using var chromium = OlderBrowser.Chromium(
            "Browser.setDownloadBehavior",
            "Emulation.setFocusEmulationEnabled",
            "Emulation.setCPUThrottlingRate"
        );
        using var logger = new RecordingLogger();
        await using var browser = await Remote.StartAsync(chromium.Capabilities, new() { LoggerFactory = logger });

        await browser.NavigateAsync(site.Page(Counter));
        await browser.Find("button").ClickAsync();

        (await browser.Find("button").GetTextAsync()).Should().Be("1");
        await LacksAsync(browser, "downloads", () =>
            browser.WaitForEventAsync<DownloadFinished>(() => Task.CompletedTask)
        );
        var refusal = await Assert.ThrowsAsync<ProtocolException>(() => browser.ThrottleCpuAsync(2));
        refusal.Message.Should().ContainAll("Emulation.setCPUThrottlingRate", VersionOf(browser));
        WarningsAbout(browser, logger).Should().Contain("focused");
    }

    private static string VersionOf(IBrowser browser) => (string)browser.Capabilities.ToJson()["browserVersion"]!;

    private static string WarningsAbout(IBrowser browser, RecordingLogger logger) =>
        string.Join(
            '\n',
            logger.Lines.Where(line => line.StartsWith($"Warning: {browser.Capabilities}", StringComparison.Ordinal))
        );

    private static async Task LacksAsync(IBrowser browser, string feature, Func<Task> use)
    {
        var error = await Assert.ThrowsAsync<UnsupportedCommandException>(use);
        error.Message.Should().ContainAll(feature, VersionOf(browser));
    }
}
