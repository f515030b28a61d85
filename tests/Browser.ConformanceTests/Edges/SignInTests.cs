namespace ConformanceTests.Edges;

/// <summary>What a log-in across sites needs of mocks, events and saved state.</summary>
public sealed class SignInTests : Conformance
{
    // Where requests cannot be mocked, an origin's storage is reached through its home page.
    public SignInTests() => Site.Route(Results.Content("<p>home", "text/html").ExecuteAsync, "/");

    [Fact]
    public Task A_fragment_is_no_part_of_a_request_or_of_a_mocks_pattern() => Needs(Ability.Interception, async () =>
        {
            await Show("");
            var mock = await Browser.MockAsync("**/callback#state");
            mock.Respond(MockResponse.Text("mocked"));

            (await Eval<string>("fetch('/callback#token=1').then(response => response.text())")).Should().Be("mocked");
            mock.Calls.Single().Url.Should().EndWith("/callback");
        });

    [Theory]
    [InlineData(null, "/next 1")]
    [InlineData("ETag", "null 1")]
    public Task A_mock_for_another_origin_exposes_its_headers_unless_it_names_some(string? exposed, string read) =>
        Needs(Ability.Interception, async () =>
        {
            await Show("");
            var api = TestSite.CrossSite(Site.Page(""));
            var response = MockResponse.Text("").WithHeader("Link", "/next").WithHeader("ETag", "1");
            (await Browser.MockAsync(api)).Respond(
                exposed is null ? response : response.WithHeader("Access-Control-Expose-Headers", exposed)
            );

            (
                await Eval<string>(
                    $"fetch('{api}', {{ credentials: 'include' }}).then(({{ headers }}) => `${{headers.get('link')}} ${{headers.get('etag')}}`)"
                )
            )
                .Should()
                .Be(read);
        });

    [Fact]
    public Task Each_hop_of_a_redirect_has_its_own_Set_Cookie() => Needs(Ability.NetworkEvents, async () =>
        {
            var last = Setting("second=2", null);
            var first = Setting("first=1", last);
            var cookies = new System.Collections.Concurrent.ConcurrentDictionary<string, string?>();
            Browser.On<NetworkResponse>(response =>
                cookies[response.Request.Url] = response.Headers.GetValueOrDefault("set-cookie")
            );

            await Browser.NavigateAsync(first);

            await Browser.WaitUntilAsync(() =>
                Task.FromResult(cookies.ContainsKey(first) && cookies.ContainsKey(last))
            );
            (cookies[first], cookies[last]).Should().Be(("first=1", "second=2"));
        });

    [Fact]
    public async Task Saved_state_has_an_origin_that_a_link_led_to_and_a_script_led_from()
    {
        using var scratch = new Scratch();
        var home = Site.Page("<title>Home</title>");
        var provider = TestSite.CrossSite(
            Site.Page($"<script>localStorage.ticket = 'granted'; location = '{home}'</script>")
        );
        await Show($"<a href='{provider}'>Sign in</a>");
        await Browser.Find("a").ClickAsync();
        await Browser.WaitUntilAsync(async () => await Browser.GetTitleAsync() == "Home");

        await Browser.SaveStateAsync(scratch["state.json"]);

        (await File.ReadAllTextAsync(scratch["state.json"])).Should().Contain("granted");
    }

    [Fact]
    public async Task Playwrights_storage_state_is_loaded()
    {
        using var scratch = new Scratch();
        var path = scratch.Write(
            "auth.json",
            $$"""
            { "cookies": [
                { "name": "id", "value": "7", "domain": "127.0.0.1", "path": "/", "expires": -1,
                  "httpOnly": false, "secure": false, "sameSite": "Lax" },
                { "name": "kept", "value": "8", "domain": "127.0.0.1", "path": "/", "expires": 4102444800.25,
                  "httpOnly": false, "secure": false, "sameSite": "None" },
                { "name": "old", "value": "9", "domain": "127.0.0.1", "path": "/", "expires": 1000.5 }],
              "origins": [{ "origin": "{{Site.Origin}}", "localStorage": [{ "name": "theme", "value": "dark" }] }] }
            """
        );

        await Browser.LoadStateAsync(path);
        await Show("");

        (await Eval<string>("`${document.cookie.split('; ').sort()} ${localStorage.theme}`"))
            .Should()
            .Be("id=7,kept=8 dark");
    }

    [Fact]
    public async Task A_cookie_that_the_browser_refuses_is_named()
    {
        await Show("");
        await Fails<ProtocolException>(
            () => Browser.SetCookiesAsync([new("fine", "1"), new("bulky", new string('x', 5000))]),
            "bulky"
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public Task A_partitioned_cookie_is_loaded_into_its_own_partition(bool inFrame) =>
        Needs(Ability.Interception, async () =>
        {
            using var scratch = new Scratch();
            var setting = TestSite.CrossSite(Setting("chat=1; Path=/; Secure; SameSite=None; Partitioned", null));
            var echo = TestSite.CrossSite(
                Site.Route(http =>
                    Results.Content($"<p>[{http.Request.Headers.Cookie}]", "text/html").ExecuteAsync(http)
                )
            );
            await Browser.NavigateAsync(inFrame ? Site.Page($"<iframe src='{setting}'></iframe>") : setting);
            await Browser.SaveStateAsync(scratch["state.json"]);
            await Browser.ReloadSessionAsync();

            await Browser.LoadStateAsync(scratch["state.json"]);

            await Browser.NavigateAsync(echo);
            var atTop = await TextOf("p");
            await Show($"<iframe src='{echo}'></iframe>");
            var embedded = await Browser.Find("iframe").Frame().Find("p").GetTextAsync();
            (atTop, embedded).Should().Be(inFrame ? ("[]", "[chat=1]") : ("[chat=1]", "[]"));
        });

    private static string Setting(string cookie, string? redirect) =>
        Site.Route(http =>
        {
            http.Response.Headers.SetCookie = cookie;
            return (
                redirect is null ? Results.Content("<p>Set", "text/html") : Results.Redirect(redirect)
            ).ExecuteAsync(http);
        });
}
