namespace ConformanceTests.Commands;

public sealed class StateTests : Conformance
{
    [Fact]
    public async Task Cookies_are_set_read_and_deleted()
    {
        await Show("<script>document.cookie = 'from=page'; document.cookie = 'other=path; path=/elsewhere'</script>");
        var expires = DateTimeOffset.FromUnixTimeSeconds(DateTimeOffset.UtcNow.AddDays(1).ToUnixTimeSeconds());
        var hidden = new BrowserCookie("hidden", "1")
        {
            HttpOnly = true,
            Expires = expires,
            SameSite = CookieSameSite.Strict,
        };
        await Browser.SetCookiesAsync([hidden, new("theme", "dark")]);

        (await Eval<string[]>("document.cookie.split('; ')")).Should().BeEquivalentTo("from=page", "theme=dark");
        (await Browser.GetCookiesAsync())[1].Should().Be(hidden with { Domain = "127.0.0.1" });
        await Browser.DeleteCookiesAsync(["from"]);
        (await Browser.GetCookiesAsync()).Select(cookie => cookie.Name).Should().Equal("hidden", "theme");
        await Browser.SetCookiesAsync([new("theme", "dark") { Expires = DateTimeOffset.MinValue }]);
        (await Browser.GetCookiesAsync()).Select(cookie => cookie.Name).Should().Equal("hidden");
        await Browser.DeleteCookiesAsync();
        (await Browser.GetCookiesAsync()).Should().BeEmpty();
    }

    [Fact]
    public async Task A_bad_cookie_is_named()
    {
        await Fails<ArgumentException>(
            () => Browser.SetCookiesAsync([new("early", "1")]),
            "\"early\"",
            "Navigate first"
        );
        await Fails<ArgumentException>(() => Browser.SetCookiesAsync([new("split", "1; HttpOnly")]), "\"split\"");
    }

    [Fact]
    public async Task Saved_state_logs_another_session_in_on_every_origin()
    {
        using var scratch = new Scratch();
        string[] pages = [Site.Page("<p>app"), TestSite.CrossSite(Site.Page("<p>login"))];
        Site.Route(Results.Content("<p>home", "text/html").ExecuteAsync, "/");
        foreach (var page in pages)
        {
            await Browser.NavigateAsync(page);
            await Browser.ExecuteAsync(
                "document.cookie = `at=${location.hostname}`; localStorage.setItem('key', `é \"${location.hostname}\"`)"
            );
        }

        await Browser.SaveStateAsync(scratch["state.json"]);
        (await Browser.GetUrlAsync(), (await Browser.GetWindowHandlesAsync()).Count).Should().Be((pages[1], 1));
        if (!OperatingSystem.IsWindows())
        {
            File.GetUnixFileMode(scratch["state.json"]).Should().Be(UnixFileMode.UserRead | UnixFileMode.UserWrite);
        }

        await Browser.ReloadSessionAsync();
        await Browser.LoadStateAsync(scratch["state.json"]);
        foreach (var page in pages)
        {
            await Browser.NavigateAsync(page);
            var host = new Uri(page).Host;
            (await Eval<string>("`${document.cookie} ${localStorage.getItem('key')}`"))
                .Should()
                .Be($"at={host} é \"{host}\"");
        }
    }

    [Fact]
    public async Task Reloading_gives_a_clean_session_with_the_same_commands()
    {
        var page = Site.Page("<p>app");
        await Browser.NavigateAsync(page);
        await Browser.ExecuteAsync("document.cookie = localStorage.user = 'a=1'");
        Browser.AddCommand("traces", (IBrowser self) =>
            self.ExecuteAsync<string>("document.cookie + localStorage.length")
        );
        var before = Browser.SessionId;

        await Browser.ReloadSessionAsync();
        await Browser.NavigateAsync(page);

        (await Browser.CallAsync<string>("traces")).Should().Be("0");
        Browser.SessionId.Should().NotBe(before);
    }
}
