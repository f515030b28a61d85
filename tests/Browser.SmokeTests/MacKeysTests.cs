using Fluent.Browser.Playwright;

namespace SmokeTests;

/// <summary>
/// Drives a Chromium that says it is on macOS. On Linux it gives Meta and Alt no meaning of its own, just as it gives
/// none on macOS to keys that come over DevTools, so each edit shows that its command went with the key.
/// </summary>
public sealed class MacKeysTests
{
    private const string Page = """
        <textarea onkeydown="document.title = event.metaKey"></textarea><input type=email value=a@b>
        """;

    // Each starts from "one two\nthree four" with the caret at the end, and ends by typing a bar.
    private static readonly (string Chords, string Result)[] Edits =
    [
        ("ControlOrMeta+A", "|"),
        ("Meta+A Meta+C Meta+ArrowDown Meta+V", "one two\nthree fourone two\nthree four|"),
        ("Shift+Alt+ArrowLeft Meta+X Meta+ArrowUp Meta+V", "four|one two\nthree "),
        ("Alt+Backspace Meta+Z Meta+ArrowDown", "one two\nthree four|"),
        ("Alt+Backspace Meta+Z Meta+Shift+Z", "one two\nthree |"),
        ("Alt+ArrowLeft", "one two\nthree |four"),
        ("Meta+ArrowLeft Alt+ArrowRight", "one two\nthree| four"),
        ("Meta+Shift+ArrowLeft", "one two\n|"),
        ("Meta+ArrowUp Meta+ArrowRight", "one two|\nthree four"),
        ("Meta+Backspace", "one two\n|"),
        ("Meta+ArrowLeft Alt+Delete", "one two\n| four"),
        ("Control+A Control+F Control+K", "one two\nt|"),
    ];

    public MacKeysTests() => Offline.Enforce();

    [Fact]
    public async Task Shortcuts_edit_as_on_the_browsers_system()
    {
        await using var site = await TestSite.StartAsync();
        var port = Ports.Free();
        await using var running = await StartAsync(site, port);
        var capabilities = Capabilities.FromJson(
            $$"""{"goog:chromeOptions":{"debuggerAddress":"127.0.0.1:{{port}}"} }"""
        );
        await using var browser = await Remote.StartAsync(capabilities);
        var text = browser.Find("textarea");

        foreach (var (chords, result) in Edits)
        {
            await text.SetValueAsync("one two\nthree four");
            foreach (var chord in chords.Split(' ').Append("|"))
            {
                await browser.PressAsync(chord);
            }

            (await text.GetValueAsync()).Should().Be(result, "of {0}", chords);
        }

        // Only a key can move the caret to the end of this one.
        await browser.Find("input").TypeAsync(".org");
        (await browser.Find("input").GetValueAsync()).Should().Be("a@b.org");
    }

    [Fact]
    public async Task ControlOrMeta_follows_the_browser_of_a_borrowed_Playwright_page()
    {
        await using var site = await TestSite.StartAsync();
        var port = Ports.Free();
        await using var running = await StartAsync(site, port);
        using var playwright = await Microsoft.Playwright.Playwright.CreateAsync();
        await using var remote = await playwright.Chromium.ConnectOverCDPAsync($"http://127.0.0.1:{port}");
        await using var browser = await remote.Contexts[0].Pages[0].AsBrowserAsync();

        await browser.Find("textarea").PressAsync("ControlOrMeta+A");

        (await browser.GetTitleAsync()).Should().Be("true");
    }

    private static async Task<ProcessGroup> StartAsync(TestSite site, int port)
    {
        var running = PlainBrowser.StartChromium(
            site.Page(Page),
            $"--remote-debugging-port={port}",
            "--user-agent=Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7)"
        );
        await running.UntilServingAsync($"http://127.0.0.1:{port}/json/version");
        return running;
    }
}
