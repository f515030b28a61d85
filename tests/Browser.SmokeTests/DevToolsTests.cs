using Microsoft.AspNetCore.Http;

namespace SmokeTests;

/// <summary>Corners of the DevTools protocol that other protocols leave to the browser or the driver.</summary>
public sealed class DevToolsTests
{
    public DevToolsTests() => Offline.Enforce();

    [Fact]
    public async Task A_partitioned_cookie_is_deleted()
    {
        await using var site = await TestSite.StartAsync();
        await using var browser = await Remote.StartAsync(Loopback.Chrome);
        await browser.NavigateAsync(site.Page("<script>document.cookie = 'a=1; Secure; Partitioned'</script>"));
        (await browser.GetCookiesAsync()).Should().ContainSingle();

        await browser.DeleteCookiesAsync();
        (await browser.GetCookiesAsync()).Should().BeEmpty();
    }

    [Fact]
    public async Task Refreshing_waits_for_the_new_page_while_the_old_one_changes_its_address()
    {
        await using var site = await TestSite.StartAsync();
        await using var browser = await Remote.StartAsync(Loopback.Chrome);
        var (served, answered) = (0, 0);
        await browser.NavigateAsync(
            site.Route(async http =>
            {
                await Task.Delay(served++ * 1000);
                answered++;
                await Results
                    .Content("<script>setInterval(() => history.replaceState(null, ''), 20)</script>", "text/html")
                    .ExecuteAsync(http);
            })
        );

        await browser.RefreshAsync();
        answered.Should().Be(2);
    }
}
