using System.Text.Json.Nodes;

namespace SmokeTests;

public sealed class LaunchTests
{
    public LaunchTests() => Offline.Enforce();

    [Fact]
    public async Task Sessions_share_a_process_that_ends_with_the_last()
    {
        using var chromium = WatchedBrowser.Chromium();
        var sessions = await Task.WhenAll(
            Enumerable
                .Range(0, 3)
                .Select(_ => Remote.StartAsync(chromium.Capabilities.WithArguments("--x=a b;$(c)'\"")))
        );
        await sessions[0].DisposeAsync();
        await sessions[1].DisposeAsync();

        (await sessions[2].ExecuteAsync<int>("1 + 1")).Should().Be(2);
        chromium.ProcessIds.Should().ContainSingle();
        chromium.Arguments.Should().Contain("--x=a b;$(c)'\"");
        await sessions[2].DisposeAsync();
        chromium.Leftovers.Should().BeEmpty();
    }

    [Fact]
    public async Task A_crash_fails_pending_and_later_commands_and_the_next_session_gets_a_new_process()
    {
        using var chromium = WatchedBrowser.Chromium();
        await using (var browser = await Remote.StartAsync(chromium.Capabilities))
        {
            var waiting = browser.Find("i").WithTimeout(Timeout.InfiniteTimeSpan).ClickAsync();
            chromium.Kill();

            (await Assert.ThrowsAsync<SessionClosedException>(() => waiting)).Message.Should().Contain("crashed");
            await Assert.ThrowsAsync<SessionClosedException>(() => browser.GetTitleAsync());
            await using var next = await Remote.StartAsync(chromium.Capabilities);
            (await next.GetUrlAsync()).Should().Be("about:blank");
        }

        chromium.Leftovers.Should().BeEmpty();
    }

    [Fact]
    public async Task A_crashed_tab_closes_its_own_session_only()
    {
        await using var browser = await Remote.StartAsync(Loopback.Chrome);
        await using var other = await browser.NewSessionAsync();
        var waiting = browser.Find("i").WithTimeout(Timeout.InfiniteTimeSpan).ClickAsync();
        await Assert.ThrowsAnyAsync<BrowserException>(() => browser.NavigateAsync("chrome://crash"));

        (await Assert.ThrowsAsync<SessionClosedException>(() => waiting)).Message.Should().Contain("tab crashed");
        (await other.GetUrlAsync()).Should().Be("about:blank");
    }

    [Theory]
    [InlineData("echo 'libnss3.so is missing' >&2; exit 127", "code 127", "libnss3.so is missing")]
    [InlineData("printf 'no protocol\\0' >&4; exec sleep 600", "still running", "wrote nothing")]
    [InlineData("exec sleep 600", "still running", "did not start")]
    public async Task A_browser_that_does_not_start_is_explained_and_leaves_nothing(
        string command,
        string end,
        string output
    )
    {
        using var chromium = new WatchedBrowser(command);
        var error = await Assert.ThrowsAsync<SessionStartException>(() =>
            Remote.StartAsync(chromium.Capabilities, new() { RequestTimeout = TimeSpan.FromSeconds(2) })
        );

        error.Message.Should().Contain(end).And.Contain(output);
        chromium.Leftovers.Should().BeEmpty();
    }

    [Fact]
    public async Task A_missing_binary_is_named()
    {
        using var scratch = new Scratch();
        var error = await Assert.ThrowsAsync<SessionStartException>(() =>
            Remote.StartAsync(Capabilities.Chrome().WithBinary(scratch["absent"]))
        );
        error.Message.Should().Contain(scratch["absent"]);
    }

    [Fact]
    public async Task Preferences_reach_the_browser()
    {
        var options = Loopback.Chrome.ToJson()["goog:chromeOptions"]!;
        options["prefs"] = new JsonObject { ["intl.accept_languages"] = "de-CH" };
        await using var browser = await Remote.StartAsync(Loopback.Chrome.With("goog:chromeOptions", options));

        (await browser.ExecuteAsync<string>("navigator.languages[0]")).Should().Be("de-CH");
    }
}
