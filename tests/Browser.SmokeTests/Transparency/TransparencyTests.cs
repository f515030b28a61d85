using Fluent.Browser.Multiremote;

namespace SmokeTests.Transparency;

/// <summary>A page cannot tell from the platform's behaviour that it is under test.</summary>
public sealed class TransparencyTests
{
    private static readonly string[] Expected =
    [
        "dedicatedWorker: 200",
        "moduleWorker: 42",
        "sharedWorker: shared",
        "webAssembly: 42",
        "indexedDb: kept",
        "cacheApi: 0123456789",
        "largeBody: true",
        "streamedBody: first,second",
        "rangedBody: 206 bytes 2-4/10 234",
        "bigUpload: true",
        "blobUpload: true",
        "redirects: true /hash true",
        "cookies: seen=yes",
        "eventStream: first",
        "webSocket: é✓",
        "mediaQueries: (hover: hover),(pointer: fine)",
        "serviceWorker: own true first,second true",
    ];

    public static MatrixTheoryData<string, string> Settings =>
        new(
            ["chromium", "firefox"],
            ["unattached", "a session", "a group", "a group with a trace, a mock and a header"]
        );

    [Theory]
    [MemberData(nameof(Settings))]
    public async Task The_platform_reports_the_same(string browser, string setting)
    {
        Offline.Enforce();
        await using var site = await TestSite.StartAsync();
        var platform = new PlatformSite(site);
        var capabilities = browser == "firefox" ? Capabilities.Firefox() : Loopback.Chrome;

        var report = setting switch
        {
            "unattached" => await UnattachedAsync(platform, browser),
            "a session" => await InSessionAsync(platform, capabilities),
            _ => await InGroupAsync(platform, capabilities, isWatched: setting != "a group"),
        };

        string.Join('\n', report.Except(Expected)).Should().BeEmpty();
        report.Should().Equal(Expected);
    }

    private static async Task<string[]> UnattachedAsync(PlatformSite platform, string browser)
    {
        await using var running =
            browser == "firefox" ? PlainBrowser.StartFirefox(platform.Url) : PlainBrowser.StartChromium(platform.Url);
        return await platform.NextReportAsync();
    }

    private static async Task<string[]> InSessionAsync(PlatformSite platform, Capabilities capabilities)
    {
        await using var browser = await Remote.StartAsync(capabilities);
        await browser.NavigateAsync(platform.Url);
        return await platform.NextReportAsync();
    }

    private static async Task<string[]> InGroupAsync(PlatformSite platform, Capabilities capabilities, bool isWatched)
    {
        using var scratch = new Scratch();
        await using var users = await MultiRemote.StartAsync(["ann"], capabilities);
        await using var trace = isWatched ? await users.StartTraceAsync(scratch["trace.html"]) : null;
        if (isWatched)
        {
            await users["ann"].MockAsync("**/unrelated");
            await users["ann"].SetExtraHeadersAsync(new Dictionary<string, string> { ["X-Team"] = "blue" });
        }

        await users["ann"].NavigateAsync(platform.Url);
        return await platform.NextReportAsync();
    }
}
