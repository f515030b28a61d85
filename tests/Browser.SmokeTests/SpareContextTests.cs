using System.Text.Json.Nodes;

namespace SmokeTests;

public sealed class SpareContextTests
{
    private static readonly RemoteOptions Patient = new() { WaitTimeout = TimeSpan.FromSeconds(30) };

    public SpareContextTests() => Offline.Enforce();

    [Fact]
    public async Task A_prepared_context_is_as_clean_as_a_new_one_and_takes_the_sessions_settings()
    {
        const string Facts = """
            JSON.stringify([document.cookie, localStorage.length, sessionStorage.length, history.length, window.name,
              innerWidth, navigator.maxTouchPoints, document.hasFocus(), Object.keys(window).length])
            """;
        using var chromium = WatchedBrowser.Chromium();
        await using var site = await TestSite.StartAsync();
        var page = site.Page("<p>Hello");
        var phone = chromium.Capabilities.WithDevice("iPhone 15");
        await using var first = await Remote.StartAsync(phone, Patient);
        await first.NavigateAsync(page);
        var inNewContext = await first.ExecuteAsync<string>(Facts);
        await using (var second = await first.NewSessionAsync())
        {
            await second.NavigateAsync(page);
            await second.ExecuteAsync("document.cookie = 'a=1'; localStorage.a = sessionStorage.a = window.name = 1;");
        }

        var spare = await UntilPreparedAsync(first);
        await using var third = await first.NewSessionAsync();

        third.SessionId.Should().Be($"{spare["browserContextId"]}");
        (await third.GetUrlAsync()).Should().Be("about:blank");
        await third.NavigateAsync(page);
        (await third.ExecuteAsync<string>(Facts)).Should().Be(inNewContext);
    }

    [Fact]
    public async Task A_prepared_context_keeps_no_process_alive()
    {
        using var chromium = WatchedBrowser.Chromium();
        await using (var first = await Remote.StartAsync(chromium.Capabilities, Patient))
        {
            await (await first.NewSessionAsync()).DisposeAsync();
            await UntilPreparedAsync(first);
        }

        chromium.Leftovers.Should().BeEmpty();
    }

    [Fact]
    public async Task One_that_lost_its_window_is_given_to_no_session()
    {
        using var chromium = WatchedBrowser.Chromium();
        await using var first = await Remote.StartAsync(chromium.Capabilities, Patient);
        await (await first.NewSessionAsync()).DisposeAsync();
        var spare = await UntilPreparedAsync(first);
        var targetId = $"{spare["targetId"]}";
        await first.SendDevToolsAsync("Target.closeTarget", new { targetId });
        await first.WaitUntilAsync(async () =>
            (await OtherWindowsAsync(first)).TrueForAll(window => $"{window["targetId"]}" != targetId)
        );

        await using var next = await first.NewSessionAsync();

        next.SessionId.Should().NotBe($"{spare["browserContextId"]}");
        (await next.ExecuteAsync<int>("1 + 1")).Should().Be(2);
    }

    private static async Task<JsonNode> UntilPreparedAsync(IBrowser only)
    {
        JsonNode? spare = null;
        await only.WaitUntilAsync(async () =>
        {
            spare = (await OtherWindowsAsync(only)).SingleOrDefault();
            return spare is not null;
        });
        return spare!;
    }

    private static async Task<List<JsonNode>> OtherWindowsAsync(IBrowser browser)
    {
        var targets = (await browser.SendDevToolsAsync("Target.getTargets"))["targetInfos"]!.AsArray();
        return
        [
            .. targets
                .OfType<JsonNode>()
                .Where(target => $"{target["type"]}" == "page" && $"{target["browserContextId"]}" != browser.SessionId),
        ];
    }
}
