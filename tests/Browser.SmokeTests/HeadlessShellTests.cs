namespace SmokeTests;

public sealed class HeadlessShellTests
{
    public HeadlessShellTests() => Offline.Enforce();

    [Theory]
    [InlineData(AutomationProtocol.DevTools)]
    [InlineData(AutomationProtocol.WebDriver)]
    public async Task It_is_started_only_when_it_is_asked_for(AutomationProtocol protocol)
    {
        const string HasPdfViewer = "navigator.pdfViewerEnabled";
        await using var shell = await Remote.StartAsync(Loopback.HeadlessShell, new() { Protocol = protocol });
        await using var full = await Remote.StartAsync(Loopback.Chrome, new() { Protocol = protocol });

        (await shell.ExecuteAsync<bool>(HasPdfViewer)).Should().BeFalse();
        (await full.ExecuteAsync<bool>(HasPdfViewer)).Should().BeTrue();
    }

    [Fact]
    public async Task Another_browser_is_started_with_a_warning()
    {
        using var logger = new RecordingLogger();
        var firefox = Loopback.HeadlessShell.With("browserName", "firefox").WithArguments("-headless");

        await using var browser = await Remote.StartAsync(firefox, new() { LoggerFactory = logger });

        browser.Capabilities.BrowserName.Should().Be("firefox");
        logger.Lines.Should().ContainMatch("*fluent:options.headlessShell*has no headless shell*");
    }
}
