using System.Text;
using Fluent.Browser.Multiremote;

namespace ConformanceTests.Everyday;

public sealed class ResponseTests : Conformance
{
    [Fact]
    public Task Bodies_are_read_as_the_server_sent_them_or_the_reason_is_given() =>
        Needs(Ability.NetworkEvents, async () =>
        {
            await Show("");
            byte[] binary = [0, 255, 128, 10];
            var json = Site.Route(Results.Json(new { Total = 3 }).ExecuteAsync);

            (await (await FetchAsync(Serving(binary, "application/octet-stream"))).ReadBytesAsync())
                .Should()
                .Equal(binary);
            (await (await FetchAsync(Serving("Zoë €"u8.ToArray(), "text/plain"))).ReadTextAsync()).Should().Be("Zoë €");
            (await (await FetchAsync(json)).ReadJsonAsync<Dictionary<string, int>>()).Should().Contain("total", 3);
            await Fails<BrowserException>(
                async () => await (await FetchAsync(json)).ReadJsonAsync<int[]>(),
                "not the JSON"
            );
            await Fails<BrowserException>(
                async () => await (await FetchAsync(Site.Route(Results.Redirect(json).ExecuteAsync))).ReadTextAsync(),
                "redirect"
            );
            await Fails<BrowserException>(
                async () => await (await FetchAsync(Serving(new byte[20_000_001], "video/mp4"))).ReadBytesAsync(),
                "20000000"
            );
        });

    [Theory]
    [InlineData("iso-8859-1", "text")]
    [InlineData("utf-8", "blob")]
    public Task A_body_that_a_browser_may_not_keep_is_right_or_refused(string charset, string reading) =>
        Needs(Ability.NetworkEvents, async () =>
        {
            await Show("");
            var url = Site.Route(http =>
            {
                http.Response.ContentType = $"text/csv; charset={charset}";
                return http.Response.WriteAsync("Zoë", Encoding.GetEncoding(charset));
            });
            var response = await Browser.WaitForResponseAsync(url, () =>
                Browser.ExecuteAsync($"fetch('{url}').then(response => response.{reading}())")
            );
            var text = "";

            var refusal = await Record.ExceptionAsync(async () => text = await response.ReadTextAsync());

            (refusal?.Message ?? text).Should().MatchRegex("^Zoë$|cannot be read: the browser");
        });

    [Fact]
    public Task A_failed_request_is_raised_and_a_wait_lists_what_it_saw() => Needs(Ability.NetworkEvents, async () =>
        {
            await Show("");
            var broken = Site.Route(http =>
            {
                http.Abort();
                return Task.CompletedTask;
            });
            var failed = await Browser.WaitForEventAsync<RequestFailed>(
                () => Request(broken),
                failure => failure.Request.Url == broken
            );
            await Browser.SetTimeoutsAsync(new() { Wait = Brief });
            var other = Site.Page("");

            failed.Reason.Should().ContainEquivalentOf("err");
            await Fails<WaitTimeoutException>(
                () => Browser.WaitForResponseAsync("**/never", () => Request(other)),
                "**/never",
                $"GET {other}"
            );
        });

    [Theory]
    [InlineData("PUT", null, " and é", "PUT  [] [2] tea and é")]
    [InlineData(null, "?v=2", null, "POST ?v=2 [] [2] tea")]
    [InlineData("PUT", "?v=2", " and é", "PUT ?v=2 [] [2] tea and é")]
    public Task A_request_is_changed_on_its_way_and_a_mock_repeats_a_header(
        string? method,
        string? query,
        string? more,
        string seen
    ) => Needs(Ability.Interception, async () =>
        {
            await Show("");
            var echo = Site.Route(async http =>
            {
                var (request, body) = (http.Request, await new StreamReader(http.Request.Body).ReadToEndAsync());
                await http.Response.WriteAsync(
                    $"{request.Method} {request.QueryString} [{request.Headers["X-Old"]}] [{request.Headers["X-New"]}] {body}"
                );
            });
            (await Browser.MockAsync(echo)).ChangeRequest(request =>
                new()
                {
                    Method = method,
                    Url = query is null ? null : echo + query,
                    Headers = new Dictionary<string, string?> { ["x-old"] = null, ["X-New"] = "2" },
                    Body = more is null ? null : request.Body + more,
                }
            );
            (await Browser.MockAsync("**/links")).Respond(
                MockResponse.Text("").AddHeader("Link", "<a>").AddHeader("link", "<b>")
            );

            (
                await Browser.ExecuteAsync<string>(
                    "url => fetch(url, { method: 'POST', headers: { 'X-Old': 1 }, body: 'tea' }).then(response => response.text())",
                    [echo]
                )
            )
                .Should()
                .Be(seen);
            (await Eval<string>("fetch('/links').then(response => response.headers.get('link'))"))
                .Should()
                .Be("<a>, <b>");
        });

    [Fact]
    public Task A_group_listens_on_all_members_and_triggers_once() => Needs(Ability.NetworkEvents, async () =>
        {
            await using var users = await MultiRemote.StartAsync(["ann", "bob"], Capabilities, Options);
            await users.NavigateAsync(Site.Page(""));
            var who = Site.Route(http => http.Response.WriteAsync($"{http.Request.QueryString}"));
            var triggers = 0;

            var responses = await users.WaitForResponseAsync($"{who}*", () =>
            {
                triggers++;
                return users.EachAsync(
                    (name, user) => user.ExecuteAsync($"fetch('{who}?{name}').then(response => response.text())")
                );
            });

            (triggers, await responses["ann"].ReadTextAsync(), await responses["bob"].ReadTextAsync())
                .Should()
                .Be((1, "?ann", "?bob"));
        });

    [Fact]
    public Task An_HTTP_client_shares_cookies_through_redirects_and_within_their_paths() =>
        Needs(Ability.HttpClient, async () =>
        {
            var echo = Site.Route(http =>
                http.Response.WriteAsync($"{http.Request.Method} {http.Request.Headers.Cookie}")
            );
            var logIn = Site.Route(http =>
            {
                http.Response.Headers.SetCookie = new([
                    "id=7; Path=/; HttpOnly",
                    "admin=1; Path=/admin",
                    "guest=; Path=/; Max-Age=0",
                    "far=1; Domain=example.com",
                ]);
                return Results.Redirect(echo).ExecuteAsync(http);
            });
            using var client = await Browser.CreateHttpClientAsync();
            await Browser.SetCookiesAsync([new("guest", "1") { Domain = "127.0.0.1" }]);

            using var response = await client.PostAsync(logIn, null);

            (await response.Content.ReadAsStringAsync()).Should().Be("GET id=7");
            (await client.GetStringAsync(TestSite.CrossSite(echo))).Should().Be("GET ");
            await Show("");
            (await Browser.GetCookiesAsync())
                .Should()
                .ContainSingle()
                .Which.Should()
                .BeEquivalentTo(new { Name = "id", HttpOnly = true });
        });

    [Fact]
    public Task A_recording_has_no_credentials_and_answers_in_place_of_the_server() =>
        Needs(Ability.Interception, async () =>
        {
            using var scratch = new Scratch();
            var hits = 0;
            var api = Site.Route(http =>
            {
                http.Response.Headers.SetCookie = "id=hidden1";
                return Results
                    .Json(new { Count = Interlocked.Increment(ref hits), AccessToken = "hidden2" })
                    .ExecuteAsync(http);
            });
            var page = Site.Page("<title>Shop</title><script>document.cookie = '_csrf=hidden4-0123456789'</script>");
            Task<int> Call(string token) =>
                Eval<int>(
                    $"fetch('{api}?api_key={token}', {{ method: 'POST', headers: {{ Authorization: '{token}' }}, "
                        + $"body: new URLSearchParams({{ password: '{token}' }}) }}).then(response => response.json()).then(json => json.count)"
                );
            await Fails<ArgumentException>(() => Browser.RecordHarAsync(scratch["."]), "is a folder");
            await using (await Browser.RecordHarAsync(scratch["shop.har"]))
            {
                await Browser.NavigateAsync(page);
                await Call("hidden3");
                await Call("hidden3");
                await Show("");
            }

            await Browser.MockFromHarAsync(scratch["shop.har"]);
            await Browser.NavigateAsync(page);

            (await File.ReadAllTextAsync(scratch["shop.har"])).Should().NotContain("hidden");
            (await Call("other"), await Call("other"), await Call("other"), hits).Should().Be((1, 2, 2, 2));
            (
                await Browser.GetTitleAsync(),
                await Eval<string>("fetch('/unknown').then(() => 'answered', () => 'failed')")
            )
                .Should()
                .Be(("Shop", "failed"));
        });

    private static string Serving(byte[] body, string type) => Site.Route(Results.Bytes(body, type).ExecuteAsync);

    private Task Request(string url) =>
        Browser.ExecuteAsync(
            "url => fetch(url).then(response => response.arrayBuffer()).then(() => {}, () => {})",
            [url]
        );

    private Task<NetworkResponse> FetchAsync(string url) => Browser.WaitForResponseAsync(url, () => Request(url));
}
