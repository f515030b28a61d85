using Fluent.Browser.Playwright;

namespace SmokeTests;

public sealed class PlaywrightTests
{
    private static readonly RemoteOptions Options = new RemoteOptions
    {
        WaitTimeout = TimeSpan.FromSeconds(20),
    }.UsePlaywright();

    public PlaywrightTests() => Offline.Enforce();

    [Fact]
    public async Task The_page_under_a_session_follows_its_window_and_has_the_users_settings()
    {
        await using var site = await TestSite.StartAsync();
        await using var browser = await Remote.StartAsync(
            Loopback.Chrome,
            Options.UsePlaywright(new() { Context = new() { Locale = "de-CH" } })
        );
        await browser.NewWindowAsync(site.Page("<input>"));
        await browser.GetPlaywrightPage().FillAsync("input", "from Playwright");

        (await browser.Find("input").GetValueAsync()).Should().Be("from Playwright");
        (await browser.ExecuteAsync<string>("navigator.language")).Should().Be("de-CH");
    }

    [Fact]
    public async Task A_page_of_the_users_own_is_driven_and_left_open_as_it_was()
    {
        await using var site = await TestSite.StartAsync();
        await using var owner = await Remote.StartAsync(Loopback.Chrome, Options);
        var page = await owner.GetPlaywrightPage().Context.Browser!.NewPageAsync();
        await page.GotoAsync(site.Page("<button onclick='this.textContent = event.isTrusted'>Go</button>"));

        await using (var browser = await page.AsBrowserAsync(Options))
        {
            await browser.Find("button").ClickAsync();
            (await page.InnerTextAsync("button")).Should().Be("true");
            browser.GetPlaywrightPage().Should().BeSameAs(page);

            await using var sibling = await browser.NewSessionAsync();
            sibling.GetPlaywrightPage().Context.Should().NotBeSameAs(page.Context);
        }

        await page.ReloadAsync();
        (await page.EvaluateAsync<string>("typeof __fluentBrowser")).Should().Be("undefined");
    }

    [Fact]
    public async Task A_crash_ends_pending_commands()
    {
        using var chromium = WatchedBrowser.Chromium();
        await using var browser = await Remote.StartAsync(chromium.Capabilities, Options);
        var waiting = browser.Find("i").WithTimeout(Timeout.InfiniteTimeSpan).WaitForExistAsync();
        chromium.Kill();

        (await Assert.ThrowsAsync<SessionClosedException>(() => waiting)).Message.Should().Contain("crashed");
    }

    [Fact]
    public async Task A_missing_build_says_how_to_install_it()
    {
        var error = await Assert.ThrowsAsync<SessionStartException>(() =>
            Remote.StartAsync(Capabilities.Safari(), Options)
        );
        error.Message.Should().Contain("playwright.ps1 install webkit");
    }

    [Fact]
    public async Task What_Playwright_cannot_start_is_explained()
    {
        await Refused(Loopback.Chrome, new() { Protocol = AutomationProtocol.Playwright }, "Fluent.Browser.Playwright");
        await Refused(
            Loopback.Chrome,
            Options with
            {
                Server = new Uri("http://127.0.0.1:4444"),
            },
            "RemoteOptions.Server"
        );
        await Refused(Capabilities.FromJson("""{ "browserName": "lynx" }"""), Options, "no browser \"lynx\"");

        static async Task Refused(Capabilities capabilities, RemoteOptions options, string advice) =>
            (await Assert.ThrowsAsync<SessionStartException>(() => Remote.StartAsync(capabilities, options)))
                .Message.Should()
                .Contain(advice);
    }

    [Fact]
    public async Task Another_back_end_has_no_page_to_give()
    {
        await using var browser = await Remote.StartAsync(Loopback.Chrome);
        Assert.Throws<UnsupportedCommandException>(browser.GetPlaywrightPage);
    }

    [Fact]
    public void The_core_does_not_depend_on_Playwright() =>
        typeof(IBrowser)
            .Assembly.GetReferencedAssemblies()
            .Select(assembly => assembly.Name)
            .Should()
            .NotContain("Microsoft.Playwright");
}
